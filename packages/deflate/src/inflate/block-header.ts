/** The header of a block (RFC 1951 §3.2.3). */
import type { LsbReader } from '@lz/bitio';
import { BLOCK_DYNAMIC, BLOCK_FIXED, BLOCK_STORED } from '../format.js';
import { readDynamicHeader } from './dynamic-header.js';
import { BAD_BLOCK_TYPE, BAD_STORED_LENGTH } from './faults.js';
import type { BlockCodes } from './tables.js';

export type BlockHeader =
  | { last: boolean; kind: 'stored'; length: number }
  | { last: boolean; kind: 'coded'; codes: BlockCodes | 'fixed' }
  | { kind: 'invalid'; fault: string };

/** The result means nothing if the reader has overrun. */
export function readBlockHeader(reader: LsbReader, maxDistanceCount: number): BlockHeader {
  const last = reader.read(1) === 1;
  switch (reader.read(2)) {
    case BLOCK_STORED: {
      // §3.2.4: from the next byte on, the length and its complement.
      reader.align();
      const length = reader.read(16);
      if (reader.read(16) === (length ^ 0xffff)) return { last, kind: 'stored', length };
      return { kind: 'invalid', fault: BAD_STORED_LENGTH };
    }
    case BLOCK_FIXED:
      return { last, kind: 'coded', codes: 'fixed' };
    case BLOCK_DYNAMIC: {
      const codes = readDynamicHeader(reader, maxDistanceCount);
      return typeof codes === 'string' ? { kind: 'invalid', fault: codes } : { last, kind: 'coded', codes };
    }
    default:
      return { kind: 'invalid', fault: BAD_BLOCK_TYPE };
  }
}
