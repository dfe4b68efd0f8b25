/** Reads zstd files: frames (§3.1.1), each of blocks and perhaps a checksum. */
import {
  Input,
  NO_BYTES,
  keepAlive,
  maxWindowSizeOf,
  noChecksum,
  passBytes,
  readFrames,
  windowTooLarge,
} from '@lz/core/internal';
import type { ByteSource, Decoder, Output, Steps, WindowOptions } from '@lz/core/internal';
import { openDictionary, type Dictionary } from '../dictionary.js';
import { BLOCK_HEADER_LENGTH, CHECKSUM_LENGTH, COMPRESSED, MAX_BLOCK, RAW, SPARE_LENGTH } from '../format.js';
import { magicOf, readFrameHeader, readNumber } from '../frame-header.js';
import { ZSTD_NAME } from '../identity.js';
import { Xxh64 } from '../xxh64/hash.js';
import { BlockDecoder } from './block.js';
import { MEMORY } from './memory.js';

/** The decompressor's options. */
export interface ZstdDecompressOptions extends WindowOptions {
  /** The one that the data was compressed with. Pass the same object each time, and its tables are built only once. */
  dictionary?: ByteSource | string;
}

/** A stream's buffer is twice its window, and positions in it must be small integers. */
const MAX_KEPT = 1 << 29;

/** @param dictionary Undefined if the one that was given is damaged. */
function* readFrame(
  input: Input,
  output: Output,
  blocks: BlockDecoder,
  dictionary: Dictionary | undefined,
  maxWindowSize: number,
): Steps {
  const { windowSize, dictionaryId, size = Infinity, hasChecksum } = yield* readFrameHeader(input);
  if (!dictionary) throw input.error('LZ_DICTIONARY', 'the dictionary is damaged');
  if (dictionaryId && dictionaryId !== dictionary.head.id)
    throw input.error('LZ_DICTIONARY', `the data needs the dictionary with the ID ${dictionaryId}`);
  const start = output.length;
  blocks.startFrame(dictionary, windowSize);
  // The window is the output's own history, so it grows with the data and not by the header's claim. A match
  // that starts in the dictionary may be further back than the window, and run on for a block.
  output.history = Math.min(windowSize, maxWindowSize) + MAX_BLOCK;
  // In a file of many frames, each one's size would make a buffer of its own.
  if (start === 0 && size < Infinity) output.sizeHint = size;
  const hash = hasChecksum ? new Xxh64() : undefined;
  output.startChecksum(hash?.asChecksum() ?? noChecksum, 0);

  for (let isLast = false; !isLast;) {
    if (input.available < BLOCK_HEADER_LENGTH) yield* input.need(BLOCK_HEADER_LENGTH);
    const fields = readNumber(input, BLOCK_HEADER_LENGTH);
    const type = (fields >> 1) & 3;
    const length = fields >> 3;
    const most = Math.min(MAX_BLOCK, windowSize, start + size - output.length);
    isLast = (fields & 1) > 0;
    // Encoders do write compressed blocks that are longer than a tiny window.
    if (type > COMPRESSED || length > (type === COMPRESSED ? MAX_BLOCK : most))
      throw input.error('LZ_CORRUPT', 'invalid block type or size');
    if (type === RAW) {
      yield* passBytes(input, length, output);
    } else if (type === COMPRESSED) {
      if (input.available < length) yield* input.need(length);
      blocks.decode(length, most);
    } else {
      yield* input.need(1);
      output.append(MEMORY.literals.subarray(0, length).fill(input.bytes[input.pos++]));
    }
    if (Math.min(windowSize, output.length - start) > maxWindowSize) throw windowTooLarge(maxWindowSize, input.offset);
    // The block is still in the cache.
    output.currentChecksum();
    if (output.pauses) yield 'output';
  }

  if (size < Infinity && output.length - start < size)
    throw input.error('LZ_CORRUPT', 'the data is shorter than its stated size');
  if (!hash) return;
  if (input.available < CHECKSUM_LENGTH) yield* input.need(CHECKSUM_LENGTH);
  if (input.view.getUint32(input.pos, true) !== hash.digest())
    throw input.error('LZ_CHECKSUM', 'the data does not match its checksum');
  input.pos += CHECKSUM_LENGTH;
}

const idleParts = (): object => [new BlockDecoder(new Input(NO_BYTES), {} as Output), new Xxh64()];

export function decoderWith(Blocks: typeof BlockDecoder): Decoder<ZstdDecompressOptions> {
  return {
    format: ZSTD_NAME,
    open(options) {
      const maxWindowSize = Math.min(MAX_KEPT, maxWindowSizeOf(options));
      const given = openDictionary(options?.dictionary);
      return (input, output) => {
        keepAlive(idleParts);
        output.spareLength = SPARE_LENGTH;
        const dictionary = given && output.pauses ? { ...given, content: given.content.slice() } : given;
        const blocks = new Blocks(input, output);
        return readFrames(input, ZSTD_NAME, magicOf, () => readFrame(input, output, blocks, dictionary, maxWindowSize));
      };
    },
  };
}

export const decoder = /* @__PURE__ */ decoderWith(BlockDecoder);
