import {
  LzError,
  SPARE,
  maxOutputLengthOf,
  outputTooLong,
  resolveOptions,
  toBytes,
  type ByteSource,
  type Bytes,
  type Decoder,
  type DecompressOptions,
  type Input,
  type OptionSpecs,
  type Settings,
} from '@lz/core/internal';
import { crc32 } from '@lz/kernel/internal/crc32';
import { TARGET_MEMORY, withBlock } from './block-memory.js';
import type { BlockOptions } from './encoder.js';
import { MAX_BLOCK_SIZE, type FrameHeader } from './layout.js';
import { BLOCK_SLACK, badBlock, settingsOf, type BlockDecoder, type FramedMethod } from './method.js';
import { FRAME_FORMAT, readFrames } from './parse.js';

/** The result is valid until the next call. */
function runDecoder<S extends OptionSpecs>(
  method: FramedMethod<S>,
  decode: BlockDecoder<S>,
  encoded: Uint8Array,
  length: number,
  settings: Settings<S>,
): Uint8Array {
  return withBlock(SPARE, encoded.length, (source) =>
    withBlock(TARGET_MEMORY, length, (target) => {
      source.bytes.set(encoded);
      source.bytes.fill(0, encoded.length, encoded.length + BLOCK_SLACK);
      const used = length > 0 || method.codesEmpty ? decode(source, target, settings) : 0;
      if (used !== encoded.length) throw badBlock(source, used, 'the block goes on after its data');
      return target.bytes.subarray(0, length);
    }),
  );
}

/** A header's parameters pass the same checks as options, before anything is allocated for them. */
function settingsFrom<S extends OptionSpecs>(method: FramedMethod<S>, header: FrameHeader, input: Input): Settings<S> {
  if (header.method !== method.name) {
    throw input.error('LZ_UNSUPPORTED', `the frame holds ${JSON.stringify(header.method)}, not ${method.name}`);
  }
  if (header.parameters.length !== method.stored.length)
    throw input.error('LZ_UNSUPPORTED', 'unknown parameters in the frame header');
  const options = method.stored.map((name, index): [string, unknown] => {
    const spec = method.options[name];
    const value = header.parameters[index];
    const values = spec.type === 'choice' ? spec.values : spec.type === 'boolean' ? [false, true] : [];
    return [name, values[value] ?? value];
  });
  try {
    return settingsOf(method, Object.fromEntries(options));
  } catch (error) {
    throw input.error('LZ_CORRUPT', `invalid frame header: ${(error as Error).message}`);
  }
}

/** Most files are one frame, whose end mark has the length before its four bytes of CRC. */
function claimedLength({ bytes, end, written }: Input): number {
  if (end !== written) return 0;
  let length = bytes[end - 5];
  for (let at = end - 6; at > end - 12 && bytes[at] >= 128; at--) length = length * 128 + (bytes[at] - 128);
  return length;
}

/** Makes a method's decompressor machine, for `defineDecompress` and `defineDecompressor`. */
export function framedDecoder<S extends OptionSpecs>(
  method: FramedMethod<S>,
  decode: BlockDecoder<S>,
): Decoder<DecompressOptions> {
  return {
    format: FRAME_FORMAT,
    open: () => (input, output) =>
      readFrames(input, (header) => {
        const settings = settingsFrom(method, header, input);
        output.sizeHint = claimedLength(input);
        output.spareLength = 0;
        return ({ payload, offset, length, crc }) => {
          if (output.length + length > output.limit) throw output.overLimit();
          let data = payload;
          try {
            if (payload.length < length) data = runDecoder(method, decode, payload, length, settings);
          } catch (error) {
            // The payload is all there, so a block that wants more is corrupt.
            throw error instanceof LzError ? input.error('LZ_CORRUPT', error.reason, offset + error.offset) : error;
          }
          if (crc !== (data === payload ? crc32(data) : crc32(payload, crc32(data)))) {
            throw input.error('LZ_CHECKSUM', 'a block does not match its CRC', offset);
          }
          output.append(data);
        };
      }),
  };
}

const BLOCK_LENGTH = { outputLength: { type: 'integer', min: 0, max: MAX_BLOCK_SIZE } } as const;

/** Makes a method's `decodeBlock`. */
export function defineDecodeBlock<S extends OptionSpecs>(
  method: FramedMethod<S>,
  decode: BlockDecoder<S>,
): (
  encoded: ByteSource,
  outputLength: number,
  options?: BlockOptions<S> & Pick<DecompressOptions, 'maxOutputLength'>,
) => Bytes {
  return (encoded, outputLength, options) => {
    resolveOptions(BLOCK_LENGTH, { outputLength: outputLength ?? null });
    const maxOutputLength = maxOutputLengthOf(options);
    if (outputLength > maxOutputLength) throw outputTooLong(maxOutputLength);
    return runDecoder(method, decode, toBytes(encoded), outputLength, settingsOf(method, options)).slice();
  };
}
