/** The twin of `decode` in `src/decode/sequences.ts`, which explains the order of the fields. */
import { bitsDownFrom } from '../../kernel/assembly/bits';
import { BLOCK, DISTANCES, LITERAL_LENGTHS, MATCH_LENGTHS } from '../src/decode/layout';
import { REPEAT_COUNT } from '../src/format';
import { CELL_BITS } from '../src/simd/layout';
import { BIT, LITERAL_STATE, MATCH_STATE, OFFSET_STATE, REP0, REP1, REP2 } from '../src/simd/words';
import { baseIn, extraBitsIn, nextState, stepBitsIn } from './cells';
import { get, set } from './state';

/** The driver's bit positions count from `BLOCK`, and are those of the lowest bit that has been read. */
const ORIGIN = 8 * BLOCK - 1;

/** One load is sure to have this many bits. */
const MAX_READ = 57;
const MAX_STEP_BITS = 26;

/** For each count, a word with so many low bits set. A load takes fewer instructions than making one. */
const MASKS = memory.data(4 * 32, 4);

export function prepareMasks(): void {
  for (let count = 0; count < 32; count++) store<i32>(count << 2, ~(-1 << count), MASKS);
}

/** The `count` bits that a rotation has just brought to the bottom. */
// @inline
function fieldIn(window: u64, count: i32): i32 {
  return i32(window) & load<i32>(count << 2, MASKS);
}

/** Turns the offset values at `DISTANCES` into distances. */
function resolveRepeats(end: i32): void {
  let rep0 = get(REP0);
  let rep1 = get(REP1);
  let rep2 = get(REP2);
  for (let at = 0; at < end; at += 4) {
    const offsetValue = load<i32>(at, DISTANCES);
    // Repeats are too random for branches. 0 to 2 are the last three distances, and 3 is the last one less 1.
    const choice = offsetValue - i32(load<i32>(at, LITERAL_LENGTHS) !== 0);
    const isNew = u32(offsetValue) > u32(REPEAT_COUNT);
    const farther = select(offsetValue - REPEAT_COUNT, select(rep0 - 1, rep2, choice === 3), isNew);
    const distance = select(farther, select(rep1, rep0, choice), u32(choice) > 1);
    rep2 = select(rep1, rep2, u32(choice) > 1);
    rep1 = select(rep0, rep1, choice);
    rep0 = distance;
    store<i32>(at, distance, DISTANCES);
  }
  set(REP0, rep0);
  set(REP1, rep1);
  set(REP2, rep2);
}

/** Returns the bit position before the last sequence's steps. */
export function decodeSequences(count: i32): i32 {
  let top = get(BIT) + ORIGIN;
  let literalState = get(LITERAL_STATE) << CELL_BITS;
  let offsetState = get(OFFSET_STATE) << CELL_BITS;
  let matchState = get(MATCH_STATE) << CELL_BITS;
  let beforeSteps = 0;
  const end = count << 2;
  for (let at = 0; at < end; at += 4) {
    const offsetBits = extraBitsIn(offsetState);
    let window = rotl(bitsDownFrom(top), u64(u32(offsetBits)));
    store<i32>(at, baseIn(offsetState) + fieldIn(window, offsetBits), DISTANCES);
    top -= offsetBits;
    const matchBits = extraBitsIn(matchState);
    const literalBits = extraBitsIn(literalState);
    const isLong = offsetBits + matchBits + literalBits > MAX_READ - MAX_STEP_BITS;
    if (isLong) window = bitsDownFrom(top);
    window = rotl(window, u64(u32(matchBits)));
    store<i32>(at, baseIn(matchState) + fieldIn(window, matchBits), MATCH_LENGTHS);
    window = rotl(window, u64(u32(literalBits)));
    store<i32>(at, baseIn(literalState) + fieldIn(window, literalBits), LITERAL_LENGTHS);
    beforeSteps = top -= matchBits + literalBits;
    if (isLong) window = bitsDownFrom(top);

    const literalStep = stepBitsIn(literalState);
    window = rotl(window, u64(u32(literalStep)));
    literalState = nextState(literalState, fieldIn(window, literalStep));
    const matchStep = stepBitsIn(matchState);
    window = rotl(window, u64(u32(matchStep)));
    matchState = nextState(matchState, fieldIn(window, matchStep));
    const offsetStep = stepBitsIn(offsetState);
    offsetState = nextState(offsetState, fieldIn(rotl(window, u64(u32(offsetStep))), offsetStep));
    top -= literalStep + matchStep + offsetStep;
  }
  set(BIT, top - ORIGIN);
  set(LITERAL_STATE, literalState >> CELL_BITS);
  set(OFFSET_STATE, offsetState >> CELL_BITS);
  set(MATCH_STATE, matchState >> CELL_BITS);
  resolveRepeats(end);
  return beforeSteps - ORIGIN;
}
