/** The twins of `findCodes` in `src/encode/block.ts` and of `writeSteps` in `src/encode/sequences.ts`. */
import { LITERAL_LENGTH, MATCH_LENGTH, OFFSET, OFFSET_ROW } from '../src/codes';
import { CODE_COUNTS, DISTANCES, LITERAL_LENGTHS, MATCH_LENGTHS, PACKED, SEQUENCE_CODES } from '../src/encode/layout';
import { REPEAT_COUNT } from '../src/format';
import { STEP_SHIFT } from '../src/fse/encode-table';
import { STEP_PLACES, STEP_STATES, STEP_WIDTHS } from '../src/simd/layout';
import { LITERAL_STATE, MATCH_STATE, OFFSET_STATE, PENDING, PENDING_COUNT, REP0, REP1, REP2 } from '../src/simd/words';
import { EXTRA_BITS, baseOf, literalLengthCode, matchLengthCode } from './codes';
import { get, set } from './state';

/** With up to seven bits pending, a write of this many still leaves a word's top bit free. */
const MAX_WRITE = 56;

// @inline
function countCode(code: i32): void {
  store<i32>(code << 2, load<i32>(code << 2, CODE_COUNTS) + 1, CODE_COUNTS);
}

export function findCodes(count: i32): void {
  let rep0 = get(REP0);
  let rep1 = get(REP1);
  let rep2 = get(REP2);
  for (let at = 0; at < count << 2; at += 4) {
    const literalLength = load<i32>(at, LITERAL_LENGTHS);
    const distance = load<i32>(at, DISTANCES);
    // Which distance repeats is too random for branches. 0 to 2 are the last three, 3 is the last one less 1, and 4 none.
    const hasLiterals = literalLength > 0;
    let choice = select(3, 4, select(0, rep0 - 1, hasLiterals) === distance);
    choice = select(2, choice, distance === rep2);
    choice = select(1, choice, distance === rep1);
    choice = select(0, choice, select(rep0, 0, hasLiterals) === distance);
    const value = select(distance + REPEAT_COUNT, choice + i32(hasLiterals), choice === 4);
    rep2 = select(rep1, rep2, choice > 1);
    rep1 = select(rep0, rep1, choice > 0);
    rep0 = distance;
    store<i32>(at, value, DISTANCES);
    const literalCode = literalLengthCode(literalLength);
    const offsetCode = OFFSET_ROW + 31 - clz(value);
    const matchCode = matchLengthCode(load<i32>(at, MATCH_LENGTHS));
    store<i32>(at, literalCode | (offsetCode << 8) | (matchCode << 16), SEQUENCE_CODES);
    countCode(literalCode);
    countCode(offsetCode);
    countCode(matchCode);
  }
  set(REP0, rep0);
  set(REP1, rep1);
  set(REP2, rep2);
}

// @inline
function stepBitsOf(state: i32, code: i32): i32 {
  return (state + load<i32>(code << 2, STEP_WIDTHS)) >> STEP_SHIFT;
}

// @inline
function stateAfter(state: i32, code: i32, stepBits: i32): i32 {
  return load<u16>(((state >> stepBits) + load<i32>(code << 2, STEP_PLACES)) << 1, STEP_STATES);
}

/** Returns where the bits that are still pending go. */
export function writeStream(sequenceCount: i32, out: i32): i32 {
  let literalState = get(LITERAL_STATE);
  let offsetState = get(OFFSET_STATE);
  let matchState = get(MATCH_STATE);
  let pending: u64 = 0;
  let count = 0;
  // Each turn writes a sequence's extra bits, and then the steps to the one before it.
  for (let at = (sequenceCount - 1) << 2; ;) {
    let literalCode = i32(load<u8>(at, SEQUENCE_CODES + LITERAL_LENGTH));
    let matchCode = i32(load<u8>(at, SEQUENCE_CODES + MATCH_LENGTH));
    const offsetExtra = i32(load<u8>(at, SEQUENCE_CODES + OFFSET)) - OFFSET_ROW;
    const literalExtra = i32(load<u8>(literalCode, EXTRA_BITS));
    const lengthBits = literalExtra + load<u8>(matchCode, EXTRA_BITS);
    const lengths =
      (load<i32>(at, LITERAL_LENGTHS) - baseOf(literalCode)) |
      ((load<i32>(at, MATCH_LENGTHS) - baseOf(matchCode)) << literalExtra);
    // Up to 26 bits of steps are pending.
    if (count + lengthBits + offsetExtra > MAX_WRITE) {
      store<u64>(out, pending, PACKED);
      out += count >> 3;
      pending = (pending >> u32(count & 56)) | (u64(u32(lengths)) << u32(count & 7));
      count = (count & 7) + lengthBits;
      store<u64>(out, pending, PACKED);
      out += count >> 3;
      pending >>= u32(count & 56);
      count &= 7;
    } else {
      pending |= u64(u32(lengths)) << u32(count);
      count += lengthBits;
    }
    pending |= u64(u32(load<i32>(at, DISTANCES) ^ (1 << offsetExtra))) << u32(count);
    count += offsetExtra;
    store<u64>(out, pending, PACKED);
    out += count >> 3;
    pending >>= u32(count & 56);
    count &= 7;

    at -= 4;
    if (at < 0) break;
    const offsetCode = i32(load<u8>(at, SEQUENCE_CODES + OFFSET));
    const offsetStep = stepBitsOf(offsetState, offsetCode);
    let steps = offsetState & ~(-1 << offsetStep);
    offsetState = stateAfter(offsetState, offsetCode, offsetStep);
    matchCode = load<u8>(at, SEQUENCE_CODES + MATCH_LENGTH);
    const matchStep = stepBitsOf(matchState, matchCode);
    steps |= (matchState & ~(-1 << matchStep)) << offsetStep;
    matchState = stateAfter(matchState, matchCode, matchStep);
    literalCode = load<u8>(at, SEQUENCE_CODES + LITERAL_LENGTH);
    const literalStep = stepBitsOf(literalState, literalCode);
    steps |= (literalState & ~(-1 << literalStep)) << (offsetStep + matchStep);
    literalState = stateAfter(literalState, literalCode, literalStep);
    pending |= u64(u32(steps)) << u32(count);
    count += offsetStep + matchStep + literalStep;
  }
  set(LITERAL_STATE, literalState);
  set(OFFSET_STATE, offsetState);
  set(MATCH_STATE, matchState);
  set(PENDING, i32(pending));
  set(PENDING_COUNT, count);
  return out;
}
