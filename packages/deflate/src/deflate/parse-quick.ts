/** The parsers that follow no chain: level 1, and the `rle` and `huffman-only` strategies. */
import { WINDOW, enterPosition, matchLength } from '@lz/matchfinder/internal';
import { MAX_MATCH, MIN_MATCH } from '../format.js';
import type { Plan } from './plan.js';
import { RUN_TOKENS, putLiteral, putMatch, type Cursor } from './tokens.js';

/** Greedy, with the two candidates of the hash table. Few positions inside a match are entered. */
export function parseHashed(cursor: Cursor, plan: Plan): void {
  const { words } = WINDOW;
  const end = cursor.end | 0;
  const maxDistance = plan.maxDistance | 0;
  let pos = cursor.pos | 0;
  let count = cursor.tokenCount | 0;
  for (const lastCount = (count + RUN_TOKENS) | 0; pos < end && count < lastCount; count = (count + 1) | 0) {
    const word = words.getInt32(pos, true);
    const bucket = enterPosition(word, pos);
    // A distance of 0 or out of reach sets `unfit`, which saves a branch that is hard to predict.
    let distance = (pos - bucket) & 0xffff;
    const unfit = (maxDistance - distance) | (distance - 1) | (end - pos - 4);
    if (((words.getInt32((pos - distance) | 0, true) ^ word) | (unfit >> 31)) !== 0) {
      putLiteral(count, word & 0xff);
      pos = (pos + 1) | 0;
      continue;
    }

    const maxLength = Math.min(MAX_MATCH, (end - pos) | 0);
    let length = matchLength(words, pos, (pos - distance) | 0, maxLength);
    const older = (pos - (bucket >>> 16)) & 0xffff;
    const tail = (pos + length - 3) | 0;
    const olderUnfit = (maxDistance - older) | (older - 1);
    if (((words.getInt32((tail - older) | 0, true) ^ words.getInt32(tail, true)) | (olderUnfit >> 31)) === 0) {
      const olderLength = matchLength(words, pos, (pos - older) | 0, maxLength);
      if (olderLength > length) {
        length = olderLength;
        distance = older;
      }
    }
    putMatch(count, length, distance);
    enterPosition(words.getInt32((pos + 1) | 0, true), (pos + 1) | 0);
    enterPosition(words.getInt32((pos + 2) | 0, true), (pos + 2) | 0);
    pos = (pos + length) | 0;
    enterPosition(words.getInt32((pos - 1) | 0, true), (pos - 1) | 0);
  }
  cursor.pos = pos;
  cursor.tokenCount = count;
}

/** Matches at distance 1 only; with a `maxMatch` of 0, none. */
export function parseRuns(cursor: Cursor, maxMatch: number): void {
  const end = cursor.end | 0;
  let pos = cursor.pos | 0;
  let count = cursor.tokenCount | 0;
  for (const lastCount = (count + RUN_TOKENS) | 0; pos < end && count < lastCount; count = (count + 1) | 0) {
    const canMatch = pos > 0 && maxMatch > 0;
    const length = canMatch ? matchLength(WINDOW.words, pos, pos - 1, Math.min(maxMatch, end - pos)) : 0;
    if (length < MIN_MATCH) {
      putLiteral(count, WINDOW.bytes[pos++]);
    } else {
      putMatch(count, length, 1);
      pos += length;
    }
  }
  cursor.pos = pos;
  cursor.tokenCount = count;
}
