/** What the parsers share, as in `src/encode/parser.ts`. Positions count from `WINDOW`. */
import { matchEndOf, matchStartOf } from '../../kernel/assembly/matches';
import { DISTANCES, LITERAL_LENGTHS, MATCH_LENGTHS } from '../src/encode/layout';
import { WINDOW } from '../src/simd/layout';

// @inline
export function wordAt(pos: i32): i32 {
  return load<i32>(pos, WINDOW);
}

// @inline
export function extendOn(pos: i32, distance: i32, end: i32): i32 {
  return matchEndOf(WINDOW + pos, distance, WINDOW + end) - WINDOW;
}

// @inline
export function extendBack(start: i32, floor: i32, distance: i32): i32 {
  return matchStartOf(WINDOW + start, distance, WINDOW + max(floor, distance)) - WINDOW;
}

// @inline
export function putSequence(index: i32, literalLength: i32, matchLength: i32, distance: i32): void {
  store<i32>(index << 2, literalLength, LITERAL_LENGTHS);
  store<i32>(index << 2, matchLength, MATCH_LENGTHS);
  store<i32>(index << 2, distance, DISTANCES);
}

/** Takes `amount` from each entry, down to 0. */
export function lowerStamps(table: i32, entryCount: i32, amount: i32): void {
  const amounts = i32x4.splat(amount);
  for (let at = table; at < table + (entryCount << 2); at += 16)
    v128.store(at, i32x4.sub(i32x4.max_s(v128.load(at), amounts), amounts));
}
