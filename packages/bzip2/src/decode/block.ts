/** Decodes and checks one block, without pausing. Blocks are independent, so this is also the work of a thread. */
import { MsbReader } from '@lz/bitio';
import type { LzErrorCode } from '@lz/core/internal';
import { MARK_BITS, MAX_BLOCK_LENGTH } from '../format.js';
import { ARENA_BYTES_PER_BYTE, BLOCK, fitBlock } from '../memory.js';
import { updateCrc } from '../stages/crc.js';
import { restoreBlock } from '../stages/inverse-bwt.js';
import { expandRuns } from '../stages/runs.js';
import { derandomize } from './derandomize.js';
import { readHeader } from './header.js';
import { ENCODED_SLACK, MAX_ENCODED_LENGTH, TOO_LONG_FAULT, decodeSymbols } from './symbols.js';

export interface DecodedBlock {
  /** The output; or, if that is long, the block with its runs still short. Valid until the next block is decoded. */
  bytes: Uint8Array;
  outputLength: number;
  hasShortRuns: boolean;
  /** With its runs short: what the level limits. */
  blockLength: number;
  /** From the start of its mark. */
  bitLength: number;
  crc: number;
}

export interface Fault {
  code: LzErrorCode;
  message: string;
  /** From the block's first byte. */
  offset: number;
}

/**
 * @param encoded Starts with the byte in which the block's mark starts, at `bitOffset`.
 * @param maxLength What the stream's level allows, if that is known.
 */
export function decodeBlock(
  encoded: Uint8Array,
  bitOffset: number,
  maxLength = MAX_BLOCK_LENGTH,
): DecodedBlock | Fault {
  const length = Math.min(encoded.length, MAX_ENCODED_LENGTH);
  fitBlock(Math.max(maxLength, length / ARENA_BYTES_PER_BYTE));
  BLOCK.codes.set(encoded.subarray(0, length));
  BLOCK.codes.fill(0, length, length + ENCODED_SLACK);
  const reader = new MsbReader(BLOCK.codes, 0, length);
  const corrupt = (message: string): Fault => {
    if (!reader.overrun) return { code: 'LZ_CORRUPT', message, offset: reader.position >> 3 };
    if (length === MAX_ENCODED_LENGTH) return { code: 'LZ_CORRUPT', message: 'a block has no end', offset: length };
    return { code: 'LZ_TRUNCATED', message: 'unexpected end of input', offset: length };
  };

  reader.position = bitOffset + MARK_BITS;
  const header = readHeader(reader);
  if (typeof header === 'string') return corrupt(header);
  const column = decodeSymbols(header, reader.position, length * 8, maxLength);
  reader.position = column.position;
  // A thread does not know the level, and leaves this to the decoder that reads in order, which has only the block's start.
  if (column.fault === TOO_LONG_FAULT && !reader.overrun)
    return { code: 'LZ_CORRUPT', message: column.fault, offset: 0 };
  if (column.fault || reader.overrun) return corrupt(column.fault ?? '');
  if (header.row >= column.length) return corrupt("a block's first row is outside it");

  const block = restoreBlock(column.length, column.counts, header.row);
  if (header.randomized) derandomize(block);

  // No byte is given out before the CRC is known to be right.
  const pieces = expandRuns(block);
  let bytes = block;
  let outputLength = 0;
  let crc = 0;
  let piece;
  while (!(piece = pieces.next()).done) {
    bytes = outputLength === 0 ? piece.value : block;
    outputLength += piece.value.length;
    crc = updateCrc(crc, piece.value);
  }
  if (!piece.value) return corrupt('a block ends inside a run');
  if (crc !== header.crc)
    return { code: 'LZ_CHECKSUM', message: 'a block does not match its CRC', offset: reader.position >> 3 };
  const bitLength = reader.position - bitOffset;
  return { bytes, outputLength, hasShortRuns: bytes === block, blockLength: block.length, bitLength, crc };
}

/** A block's output. Each piece must be copied at once; between pieces, other blocks may be decoded. */
export function outputOf({ bytes, hasShortRuns }: DecodedBlock): Iterable<Uint8Array> {
  return hasShortRuns ? expandRuns(bytes.slice()) : [bytes];
}
