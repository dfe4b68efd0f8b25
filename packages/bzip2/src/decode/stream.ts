/** The decompressor's state machine: streams, their blocks, and the CRC over those. */
import { MsbReader } from '@lz/bitio';
import {
  expectMagic,
  nextMember,
  type Decoder,
  type DecompressOptions,
  type Input,
  type Output,
  type Steps,
} from '@lz/core/internal';
import { BZIP2_MAGIC, DIGIT_ZERO, LEVEL_STEP, MARK_BITS, addBlockCrc } from '../format.js';
import { SPARE_LENGTH } from '../memory.js';
import { decodeBlock, outputOf, type DecodedBlock } from './block.js';
import { MARK_SPAN, findMark, markAt } from './marks.js';
import { MAX_ENCODED_LENGTH, TOO_LONG_FAULT } from './symbols.js';

export interface Hooks {
  /** The block at this bit offset of the file, if it has been decoded elsewhere. */
  decodedAt?(bitOffset: number): DecodedBlock | undefined;
  /** Takes each block in place of the output. */
  onBlock?(block: DecodedBlock, bitOffset: number, output: Output): void;
}

/** After this many false marks in one block, each try must be twice as long as the last, which keeps the work linear. */
const FREE_TRIES = 3;

/**
 * Decodes the block that starts `bitOffset` bits into the input. It waits for the next mark before it tries, so that
 * a block is decoded once, and in one go, however it arrives.
 */
function* readBlock(input: Input, bitOffset: number, maxLength: number): Steps<DecodedBlock> {
  for (let searchFrom = bitOffset + MARK_BITS, tries = 1; ;) {
    const seen = input.bytes.subarray(input.pos, Math.min(input.end, input.pos + MAX_ENCODED_LENGTH));
    const mark = findMark(seen, searchFrom, seen.length);
    if (mark < 0 && seen.length < MAX_ENCODED_LENGTH) {
      searchFrom = Math.max(searchFrom, (seen.length - MARK_SPAN + 1) * 8);
      if (yield* input.has(seen.length + 1)) continue;
    }
    const length = mark < 0 ? seen.length : (mark >> 3) + MARK_SPAN;
    const result = decodeBlock(input.bytes.subarray(input.pos, input.pos + length), bitOffset, maxLength);
    if (!('code' in result)) return result;
    if (result.code !== 'LZ_TRUNCATED' || mark < 0)
      throw input.error(result.code, result.message, input.offset + result.offset);
    searchFrom = tries++ < FREE_TRIES ? mark + 1 : mark * 2;
  }
}

function* readStream(input: Input, output: Output, hooks: Hooks): Steps {
  yield* input.need(4);
  const level = input.bytes[input.pos + 3] - DIGIT_ZERO;
  if (level < 1 || level > 9) throw input.error('LZ_CORRUPT', 'invalid bzip2 block size');
  input.pos += 4;

  let crc = 0;
  let bitOffset = 0;
  const bytesFor = (bits: number): number => (bitOffset + bits + 7) >> 3;
  for (;;) {
    yield* input.need(bytesFor(MARK_BITS));
    const mark = markAt(input.bytes, input.pos * 8 + bitOffset);
    if (mark === 'end') break;
    if (!mark) throw input.error('LZ_CORRUPT', 'invalid block mark');
    const start = input.offset * 8 + bitOffset;
    const block = hooks.decodedAt?.(start) ?? (yield* readBlock(input, bitOffset, level * LEVEL_STEP));
    if (block.blockLength > level * LEVEL_STEP) throw input.error('LZ_CORRUPT', TOO_LONG_FAULT);
    // Only a block that was decoded elsewhere can make this wait.
    yield* input.need(bytesFor(block.bitLength));
    input.pos += (bitOffset + block.bitLength) >> 3;
    bitOffset = (bitOffset + block.bitLength) & 7;
    crc = addBlockCrc(crc, block.crc);

    hooks.onBlock?.(block, start, output);
    for (const piece of hooks.onBlock ? [] : outputOf(block)) {
      output.append(piece);
      yield 'output';
    }
  }

  const length = bytesFor(MARK_BITS + 32);
  yield* input.need(length);
  const reader = new MsbReader(input.bytes, input.pos);
  reader.position += bitOffset + MARK_BITS;
  if (((reader.read(16) << 16) | reader.read(16)) !== crc)
    throw input.error('LZ_CHECKSUM', 'the stream does not match its CRC');
  input.pos += length;
}

export function decoderWith(hooks: Hooks): Decoder<DecompressOptions> {
  return {
    format: 'bzip2',
    open: () =>
      function* (input, output) {
        output.spareLength = SPARE_LENGTH;
        yield* expectMagic(input, BZIP2_MAGIC, 'bzip2');
        do yield* readStream(input, output, hooks);
        while (yield* nextMember(input, BZIP2_MAGIC));
      },
  };
}

export const bzip2Decoder = /* @__PURE__ */ decoderWith({});
