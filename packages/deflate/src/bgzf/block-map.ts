/** Where a BGZF file's data lies: from a `.gzi` index as far as that goes, and from the blocks' own headers after it. */
import { readRange, type Reading } from '@lz/container/internal';
import type { RandomAccess } from '@lz/core/archive';
import {
  LzError,
  NO_BYTES,
  concatBytes,
  defineDecompress,
  isLzError,
  looksLike,
  viewOf,
  type Bytes,
} from '@lz/core/internal';
import {
  CUT_SHORT,
  FULL_BLOCK_DATA,
  MAX_BLOCK_LENGTH,
  NO_BLOCK,
  blockLengthAt,
  dataLengthBefore,
} from '../containers/bgzf-format.js';
import { TRAILER_LENGTH } from '../containers/gzip-format.js';
import { blocksDecoder } from '../containers/gzip-reader.js';
import { crc32 } from '../internal.js';

/**
 * Span `n` is the file from `fileOffsets[n]` to the next offset, and likewise its data. It is one block, with any empty
 * ones beside it. The last offsets are the ends of the file and of the data.
 */
export interface BlockMap {
  readonly fileOffsets: number[];
  readonly dataOffsets: number[];
}

export const emptyMap = (): BlockMap => ({ fileOffsets: [0], dataOffsets: [0] });

/** The most that is asked of a source at once. */
export const RANGE_LENGTH = 1 << 20;

export const gunzip = /* @__PURE__ */ defineDecompress(blocksDecoder);

const NUMBER_LENGTH = 8;
const ENTRY_LENGTH = 2 * NUMBER_LENGTH;

const wrongIndex = (offset: number): LzError =>
  new LzError('LZ_CORRUPT', 'the index does not fit the file, or one of them is damaged', offset);

/** gunzip's error for the block at `offset`, as an error of the file. The block is all there, so it is never merely cut. */
export function faultIn(offset: number, { code, reason, offset: within, option }: LzError): LzError {
  if (code === 'LZ_CHECKSUM') return new LzError(code, reason, offset + within);
  const cause = code === 'LZ_LIMIT' || option === 'outputLength' ? 'it has another length' : reason;
  return new LzError(
    'LZ_CORRUPT',
    `the block at byte ${offset} is damaged, or the index is wrong: ${cause}`,
    offset + within,
  );
}

/** bgzip(1), "GZI format": a count, then the two offsets of each block but the first; all are 64 bits, lowest byte first. */
export function parseIndex(index: Uint8Array, fileSize: number): BlockMap {
  const map = emptyMap();
  const view = viewOf(index);
  const numberAt = (at: number): number => view.getUint32(at, true) + view.getUint32(at + 4, true) * 2 ** 32;
  // For an empty file, bgzip 1.16 writes a count of -1.
  if (index.length === NUMBER_LENGTH && index.every((byte) => byte === 0xff)) return map;
  if (index.length < NUMBER_LENGTH || index.length !== NUMBER_LENGTH + numberAt(0) * ENTRY_LENGTH) {
    throw new LzError('LZ_CORRUPT', 'the index is not in .gzi format, or is cut', 0);
  }
  for (let at = NUMBER_LENGTH; at < index.length; at += ENTRY_LENGTH) {
    const [fileOffset, dataOffset] = [numberAt(at), numberAt(at + NUMBER_LENGTH)];
    const dataLength = dataOffset - map.dataOffsets.at(-1)!;
    if (fileOffset > fileSize) throw new LzError('LZ_TRUNCATED', 'the file ends before its index does', fileSize);
    if (fileOffset <= map.fileOffsets.at(-1)! || dataLength < 0 || dataLength > MAX_BLOCK_LENGTH) throw wrongIndex(0);
    map.fileOffsets.push(fileOffset);
    map.dataOffsets.push(dataOffset);
  }
  return map;
}

/**
 * A wrong length would shift all the data after it, and no CRC there would show that. So a block must decode to the length
 * that it claims. One whose data is damaged is left to whoever reads it, if its length still fits or is a full block's.
 */
function checkClaim(block: Uint8Array, dataLength: number, offset: number): void {
  try {
    if (gunzip(block, { maxOutputLength: MAX_BLOCK_LENGTH }).length === dataLength) return;
  } catch (error) {
    if (!isLzError(error)) throw error;
    const isDataSound = crc32(error.partial!) === viewOf(block).getUint32(block.length - TRAILER_LENGTH, true);
    // No range touches an empty block, so its fault cannot be left to a reader.
    const fits = error.code === 'LZ_CHECKSUM' && dataLength > 0 && error.partial!.length === dataLength;
    if (fits || (dataLength === FULL_BLOCK_DATA && !isDataSound && error.code !== 'LZ_LIMIT')) return;
    throw faultIn(offset, error);
  }
  throw new LzError('LZ_CORRUPT', `the block at byte ${offset} does not have the length that it claims`, offset);
}

function noBlock(bytes: Uint8Array, offset: number): LzError {
  if (offset > 0) return new LzError('LZ_CORRUPT', `no BGZF block starts at byte ${offset}`, offset);
  const format = looksLike(bytes);
  return new LzError('LZ_CORRUPT', `not in BGZF format${format ? `; the input looks like ${format}` : ''}`, 0);
}

/** Adds the blocks from the map's last offset to the end of the file, and returns whether the last of them is empty. */
function* scanBlocks(source: RandomAccess, { fileOffsets, dataOffsets }: BlockMap): Reading<boolean> {
  let offset = fileOffsets.at(-1)!;
  let unread = NO_BYTES;
  let lastLength = -1;
  do {
    const length = blockLengthAt(unread, 0, unread.length);
    if (length === NO_BLOCK) throw noBlock(unread, offset);
    if (length === CUT_SHORT) {
      const seen = offset + unread.length;
      if (seen === source.size) throw new LzError('LZ_TRUNCATED', 'unexpected end of input', seen);
      unread = concatBytes([unread, yield* readRange(source, seen, Math.min(RANGE_LENGTH, source.size - seen))]);
      continue;
    }
    const dataLength = dataLengthBefore(unread, length);
    checkClaim(unread.subarray(0, length), dataLength, offset);
    yield NO_BYTES as Bytes;
    unread = unread.subarray(length);
    offset += length;
    // Empty blocks join the span before them, so that a file of nothing else costs no memory.
    if (dataLength === 0 && lastLength >= 0) {
      fileOffsets[fileOffsets.length - 1] = offset;
    } else {
      fileOffsets.push(offset);
      dataOffsets.push(dataOffsets.at(-1)! + dataLength);
    }
    lastLength = dataLength;
  } while (offset < source.size || lastLength < 0);
  return lastLength === 0;
}

/**
 * `scanBlocks`, for a map that may come from an index.
 *
 * A wrong number in an index shows when a block beside it is read, since that then has the wrong length. The last entry has
 * no later one to be held against, so its block is found again from the entry before.
 */
export function* scanAfter(source: RandomAccess, map: BlockMap): Reading<boolean> {
  if (map.fileOffsets.length === 1) return yield* scanBlocks(source, map);
  map.fileOffsets.pop();
  const lastListed = map.dataOffsets.pop()!;
  const start = map.fileOffsets.at(-1)!;
  let hasEnd;
  try {
    hasEnd = yield* scanBlocks(source, map);
  } catch (error) {
    throw start > 0 && isLzError(error) && error.offset === start ? wrongIndex(start) : error;
  }
  if (!map.dataOffsets.includes(lastListed)) throw wrongIndex(start);
  return hasEnd;
}
