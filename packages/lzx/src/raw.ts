/** A bare LZX stream, as in a cabinet's folder or a help file's section. It has no header, checksum or end mark. */
import {
  checkLengthReached,
  defineCompress,
  defineCompressor,
  defineDecompress,
  defineDecompressor,
  defineStream,
} from '@lz/core';
import type { CodecInfo, Decoder, DecompressOptions, Input, Machine, Output, Steps } from '@lz/core';
import { FrameReader } from './decode/frame-reader.js';
import { SegmentEncoder } from './encode/segment-encoder.js';
import { FRAME_LENGTH } from './format.js';
import {
  BLOCK_OPTIONS,
  STREAM_OPTIONS,
  encoderSettings,
  streamSettings,
  type EncoderSettings,
  type StreamSettings,
} from './options.js';

function* writeStream(input: Input, output: Output, settings: EncoderSettings): Steps {
  const segments = new SegmentEncoder(settings, (bytes) => output.append(bytes));
  while ((yield* input.has(segments.wanted)) || input.available > 0) {
    segments.encode(input.take(Math.min(segments.wanted, input.available)));
    yield 'output';
  }
}

/** Without `outputLength`, the stream ends where the input ends between two blocks. */
function* readStream(input: Input, output: Output, settings: StreamSettings): Steps {
  const frames = new FrameReader(settings);
  for (let ended = false; !ended && output.length !== output.exactLength;) {
    const length = Math.min(FRAME_LENGTH, (output.exactLength ?? Infinity) - output.length) | 0;
    while (!ended && !frames.read(input, length)) ended = !(yield* input.has(input.available + 1));
    // The calls in a cut frame cannot be translated back, since its last ten bytes are not known.
    if (ended && !frames.blocks.betweenBlocks) throw input.truncated();
    output.append(frames.take(input, length));
    if (ended && input.available > 0) throw input.truncated();
    yield 'output';
  }
  checkLengthReached(input, output);
}

function encoder(options: Partial<EncoderSettings> | undefined): Machine {
  const settings = encoderSettings(options);
  return (input, output) => writeStream(input, output, settings);
}

const decoder: Decoder<Partial<StreamSettings> & DecompressOptions> = {
  format: 'LZX',
  open(options) {
    const settings = streamSettings(options);
    return (input, output) => readStream(input, output, settings);
  },
};

export const compress = /* @__PURE__ */ defineCompress(encoder);
export const decompress = /* @__PURE__ */ defineDecompress(decoder);
export const createCompressor = /* @__PURE__ */ defineCompressor(encoder);
export const createDecompressor = /* @__PURE__ */ defineDecompressor(decoder);
export const compressStream = /* @__PURE__ */ defineStream(createCompressor);
export const decompressStream = /* @__PURE__ */ defineStream(createDecompressor);

export const info: CodecInfo = {
  name: 'lzx-raw',
  summary: 'A bare LZX stream, as inside cabinets and help files',
  extension: '.lzxraw',
  magic: [],
  checksum: false,
  options: /* @__PURE__ */ Object.assign({}, BLOCK_OPTIONS, STREAM_OPTIONS),
  decompressOptions: STREAM_OPTIONS,
};
