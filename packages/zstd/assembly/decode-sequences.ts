/** The twin of `decode` in `src/decode/sequences.ts`, which explains the order of the fields. */
import { bitsDownFrom, bitsFrom } from '../../kernel/assembly/bits';
import { BLOCK, CELLS, DISTANCES, LITERAL_LENGTHS, MATCH_LENGTHS } from '../src/decode/layout';
import { REPEAT_COUNT } from '../src/format';
import { COUNT_MASK, NEXT_SHIFT, STEP_SHIFT, SYMBOL_MASK, SYMBOL_SHIFT } from '../src/fse/decode-table';
import { BASES } from './codes';
import { get, set } from './state';

/** The driver's bit positions count from `BLOCK`, and are those of the lowest bit that has been read. */
const ORIGIN = 8 * BLOCK - 1;

/** One load is sure to have this many bits. */
const MAX_READ = 57;

/** The words of the state. */
const BIT = 0;
const LITERAL_STATE = 1;
const OFFSET_STATE = 2;
const MATCH_STATE = 3;
const REP0 = 4;
const REP1 = 5;
const REP2 = 6;

// @inline
function baseIn(cell: i32): i32 {
  return load<i32>((cell >> (SYMBOL_SHIFT - 2)) & (SYMBOL_MASK << 2), BASES);
}

/** Only the low five bits of `count` matter. */
// @inline
function low32(bits: u64, count: i32): i32 {
  return i32(bits) & ~(-1 << count);
}

/** Returns the bit position before the last sequence's steps. */
export function decodeSequences(count: i32): i32 {
  let top = get(BIT) + ORIGIN;
  let literalState = get(LITERAL_STATE);
  let offsetState = get(OFFSET_STATE);
  let matchState = get(MATCH_STATE);
  let rep0 = get(REP0);
  let rep1 = get(REP1);
  let rep2 = get(REP2);
  let stepBits = 0;
  const end = count << 2;
  for (let at = 0; at < end; at += 4) {
    // This load does not wait for the cells, as one for each field would.
    const window = bitsDownFrom(top);
    const offsetCell = load<i32>(offsetState << 2, CELLS);
    const matchCell = load<i32>(matchState << 2, CELLS);
    const literalCell = load<i32>(literalState << 2, CELLS);
    // The counts of three cells add up within their fields.
    const sums = offsetCell + matchCell + literalCell;
    stepBits = (sums >> STEP_SHIFT) & COUNT_MASK;
    const total = (sums & 0xff) + stepBits;
    top -= total;
    let fields = rotl(window, u64(u32(total)));
    if (total > MAX_READ) fields = u64(u32(bitsFrom(top + 1))) | (bitsFrom(top + 33) << 32);

    const offsetStep = offsetCell >> STEP_SHIFT;
    const matchStep = matchCell >> STEP_SHIFT;
    let steps = low32(fields, stepBits);
    offsetState = (offsetCell >>> NEXT_SHIFT) + (steps & ~(-1 << offsetStep));
    steps >>= offsetStep;
    matchState = (matchCell >>> NEXT_SHIFT) + (steps & ~(-1 << matchStep));
    literalState = (literalCell >>> NEXT_SHIFT) + (steps >> matchStep);

    fields >>= u32(stepBits);
    const literalLength = baseIn(literalCell) + low32(fields, literalCell);
    store<i32>(at, literalLength, LITERAL_LENGTHS);
    store<i32>(at, baseIn(matchCell) + low32(fields >> u32(literalCell), matchCell), MATCH_LENGTHS);

    // The offset's bits are the window's first. A 1 goes before them.
    const offsetValue = i32(((window >> 1) | (u64(1) << 63)) >> u32(~offsetCell));
    if (u32(offsetValue) > u32(REPEAT_COUNT)) {
      rep2 = rep1;
      rep1 = rep0;
      rep0 = offsetValue - REPEAT_COUNT;
    } else {
      const choice = offsetValue - i32(literalLength !== 0);
      const distance = select(select(rep0 - 1, rep2, choice > 2), select(rep1, rep0, choice > 0), choice > 1);
      rep2 = select(rep1, rep2, choice > 1);
      rep1 = select(rep0, rep1, choice > 0);
      rep0 = distance;
    }
    store<i32>(at, rep0, DISTANCES);
  }
  set(BIT, top - ORIGIN);
  set(LITERAL_STATE, literalState);
  set(OFFSET_STATE, offsetState);
  set(MATCH_STATE, matchState);
  set(REP0, rep0);
  set(REP1, rep1);
  set(REP2, rep2);
  return top - ORIGIN + stepBits;
}
