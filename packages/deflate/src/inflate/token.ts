/** One token of a compressed block (RFC 1951 §3.2.5), for the careful loop. */
import type { LsbReader } from '@lz/bitio';
import { SUBTABLE } from '@lz/huffman/internal';
import { FAR_EXTRA_BITS, LONG_LENGTH_BITS, MIN_MATCH } from '../format.js';
import { BAD_DISTANCE, BAD_LITLEN } from './faults.js';
import { BLOCK_END, DISTANCE_ROOT_BITS, LITERAL, LITLEN_ROOT_BITS, LONG_LENGTH, SPECIAL, TABLES } from './tables.js';

export type Token =
  | { kind: 'literal'; byte: number }
  | { kind: 'match'; length: number; distance: number }
  | { kind: 'end' }
  | { kind: 'invalid'; fault: string };

// The fields of an entry, which `tables.ts` describes.
const valueOf = (entry: number): number => entry >>> 16;
const codeBitsOf = (entry: number): number => (entry >> 8) & 15;
const extraBitsOf = (entry: number): number => (entry & 0xff) - codeBitsOf(entry);

/** Consumes a code, but not its extra bits, and returns its entry. */
function readEntry(reader: LsbReader, table: Int32Array, rootBits: number): number {
  let entry = table[reader.peek(rootBits)];
  if (entry & SUBTABLE) {
    reader.position += rootBits;
    entry = table[valueOf(entry) + reader.peek(codeBitsOf(entry))];
  }
  reader.position += codeBitsOf(entry);
  return entry;
}

function readMatch(reader: LsbReader, length: number): Token {
  const entry = readEntry(reader, TABLES.distances, DISTANCE_ROOT_BITS);
  const base = valueOf(entry);
  if (base === 0) return { kind: 'invalid', fault: BAD_DISTANCE };
  return { kind: 'match', length, distance: base + reader.read(entry & SPECIAL ? FAR_EXTRA_BITS : extraBitsOf(entry)) };
}

/** Reads by the codes in `TABLES`. The result means nothing if the reader has overrun. */
export function readToken(reader: LsbReader): Token {
  const entry = readEntry(reader, TABLES.litlens, LITLEN_ROOT_BITS);
  if (entry & LITERAL) return { kind: 'literal', byte: valueOf(entry) & 0xff };
  if (!(entry & SPECIAL)) return readMatch(reader, valueOf(entry) + reader.read(extraBitsOf(entry)));
  if (entry & BLOCK_END) return { kind: 'end' };
  if (entry & LONG_LENGTH) return readMatch(reader, MIN_MATCH + reader.read(LONG_LENGTH_BITS));
  return { kind: 'invalid', fault: BAD_LITLEN };
}
