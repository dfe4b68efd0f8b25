/** The index (§4): a zero, the number of blocks, each block's two sizes, padding and a CRC. */
import { NO_BYTES, concatBytes, crc32, viewOf, type Input, type Steps } from '@lz/core/internal';
import { CHECKS, isSame, type Digest } from './checks.js';
import {
  BACKWARD_SIZE_AT,
  CRC_LENGTH,
  INDEX_INDICATOR,
  STREAM_FOOTER_LENGTH,
  fromWords,
  paddingAfter,
  wordOf,
} from './format.js';
import { CUT_SHORT, integerBytes, readInteger } from './integers.js';

export interface BlockSizes {
  /** Of the header, the chunks and the check. */
  unpadded: number;
  /** Of the data. */
  size: number;
}

const recordOf = ({ unpadded, size }: BlockSizes): number[] => [...integerBytes(unpadded), ...integerBytes(size)];

/** What a decoder keeps of the blocks, in constant memory: their number and a hash, as §4.3 suggests. */
export class Tally {
  count = 0;
  /** Started by the first block, since it would be most of the cost of an empty stream. */
  private hash?: Digest;

  add(block: BlockSizes): void {
    this.count++;
    (this.hash ??= CHECKS.sha256.start()).update(Uint8Array.from(recordOf(block)));
  }

  /** Call it once. */
  digest(): Uint8Array {
    return this.hash?.digest() ?? NO_BYTES;
  }
}

/** Reads one of the index's integers, and adds its bytes to the index's CRC. */
function* readField(input: Input, sum: { crc: number }): Steps<number> {
  const start = input.offset;
  let value;
  while ((value = readInteger(input)) === CUT_SHORT) yield* input.need(input.available + 1);
  if (value < 0) throw input.error('LZ_CORRUPT', 'invalid index');
  sum.crc = crc32(input.bytes.subarray(input.pos - (input.offset - start), input.pos), sum.crc);
  return value;
}

/** Reads an index, whose indicator is in view, and compares it with the blocks. Returns its length. */
export function* readIndex(input: Input, blocks: Tally): Steps<number> {
  const start = input.offset;
  const sum = { crc: crc32(input.take(1)) };
  const listed = new Tally();
  const count = yield* readField(input, sum);
  while (count === blocks.count && listed.count < count)
    listed.add({ unpadded: yield* readField(input, sum), size: yield* readField(input, sum) });
  if (count !== blocks.count || !isSame(listed.digest(), blocks.digest()))
    throw input.error('LZ_CORRUPT', 'the index does not match the blocks');

  const paddingLength = paddingAfter(input.offset - start);
  yield* input.need(paddingLength + CRC_LENGTH);
  const padding = input.take(paddingLength);
  if (padding.some((byte) => byte !== 0)) throw input.error('LZ_CORRUPT', 'invalid index');
  if (input.view.getUint32(input.pos, true) !== crc32(padding, sum.crc))
    throw input.error('LZ_CORRUPT', 'the index does not match its CRC');
  input.pos += CRC_LENGTH;
  return input.offset - start;
}

export function writeIndex(blocks: readonly BlockSizes[]): Uint8Array {
  const fields = Uint8Array.from([INDEX_INDICATOR, ...integerBytes(blocks.length), ...blocks.flatMap(recordOf)]);
  const body = concatBytes([fields, new Uint8Array(paddingAfter(fields.length))]);
  return concatBytes([body, wordOf(crc32(body))]);
}

/** The size of the data, by the index at the end of a whole file. Nothing is checked, so it is only a hint. */
export function claimedLength(file: Uint8Array): number {
  const end = file.length - STREAM_FOOTER_LENGTH;
  const start = end < 0 ? -1 : end - fromWords(viewOf(file).getUint32(end + BACKWARD_SIZE_AT, true));
  if (file[start] !== INDEX_INDICATOR) return 0;
  const cursor = { bytes: file, pos: start + 1, end };
  let total = 0;
  for (let count = readInteger(cursor); count > 0 && readInteger(cursor) >= 0; count--) total += readInteger(cursor);
  return Math.max(0, total);
}
