/** Level 1 takes the first match that it finds, at the last position with the same hash. */
import { scratch } from '@lz/core/internal';
import { HASH_MULTIPLIER, HEADS_PER_STORE, SECOND_MULTIPLIER, matchLength } from '@lz/matchfinder/internal';
import { MIN_MATCH } from '../format.js';
import { MEMORY, writeSequence, type Progress } from './memory.js';

export const HASH_BITS = 13;
/** The step grows by one with every 2^4 searches in a row that find nothing, which makes noise quick. */
export const SKIP_SHIFT = 4;

/** The low 16 bits of the last position with each hash, so every candidate is in reach. */
const TABLE = /* @__PURE__ */ scratch(() => ({ heads: new Uint16Array(1 << HASH_BITS) }));

/** The fifth byte is hashed too. That passes over most matches of four, which save next to nothing and take as much time. */
const hashAt = (pos: number): number =>
  (Math.imul(MEMORY.words.getInt32(pos, true), HASH_MULTIPLIER) +
    Math.imul(MEMORY.bytes[(pos + 4) | 0], SECOND_MULTIPLIER)) >>>
  (32 - HASH_BITS);

/** Empties the table, and enters every second position of the history. */
function primeTable(historyLength: number, end: number): void {
  const { heads } = TABLE;
  if (end * HEADS_PER_STORE > 1 << HASH_BITS) heads.fill(0);
  else for (let pos = 0; pos < end; pos++) heads[hashAt(pos)] = 0;
  for (let pos = 0; pos < historyLength; pos += 2) heads[hashAt(pos)] = pos;
}

/** Searches at positions before `stop`, for matches that end by `end`. */
function parseQuickly(progress: Progress, stop: number, end: number): void {
  const { bytes, words } = MEMORY;
  const { heads } = TABLE;
  let pos = progress.pos | 0;
  let anchor = progress.anchor | 0;
  let out = progress.out | 0;
  let misses = 0;
  stop |= 0;
  end |= 0;
  while (pos < stop) {
    const hash = hashAt(pos);
    const distance = (pos - heads[hash]) & 0xffff;
    heads[hash] = pos;
    if (words.getInt32((pos - distance) | 0, true) !== words.getInt32(pos, true) || distance === 0) {
      misses = (misses + 1) | 0;
      pos = (pos + 1 + (misses >> SKIP_SHIFT)) | 0;
      continue;
    }
    misses = 0;
    const rest = (pos + MIN_MATCH) | 0;
    const matchEnd = (rest + matchLength(words, rest, (rest - distance) | 0, (end - rest) | 0)) | 0;
    while (pos > anchor && pos > distance && bytes[(pos - 1) | 0] === bytes[(pos - 1 - distance) | 0])
      pos = (pos - 1) | 0;
    out = writeSequence(out, anchor, pos, (matchEnd - pos) | 0, distance);
    pos = anchor = matchEnd;
    heads[hashAt((pos - 2) | 0)] = pos - 2;
  }
  progress.pos = pos;
  progress.anchor = anchor;
  progress.out = out;
}

/** Level 1 with its scratch, in TypeScript or in the kernel. */
export interface FastParser {
  readonly memory: { readonly bytes: Uint8Array; readonly packed: Uint8Array };
  readonly primeTable: typeof primeTable;
  readonly parseQuickly: typeof parseQuickly;
}

export const PLAIN_PARSER: FastParser = { memory: MEMORY, primeTable, parseQuickly };
