/** The twin of `executeQuickly` in `src/decode/execute.ts`. It can also read the previous lap of a ring. */
import { copyBytes, copyMatch } from '../../kernel/assembly/copies';
import { DISTANCES, LITERALS, LITERAL_LENGTHS, MATCH_LENGTHS } from '../src/decode/layout';
import { get, set } from './state';

/** The words of the state. All but the literals' counts and the distance are addresses. */
const POS = 0;
const LITERALS_USED = 1;
const LITERAL_COUNT = 2;
const STOP = 3;
const FLOOR = 4;
/** Where the bytes end that come just before `FLOOR`, or 0. They reach back as far as `MAX_DISTANCE` does. */
const LAP_END = 5;
const MAX_DISTANCE = 6;

/** Goes on while sequences are valid and end by `STOP`. Returns the first one that is left. */
export function execute(index: i32, count: i32): i32 {
  let pos = get(POS);
  let literal = LITERALS + get(LITERALS_USED);
  const literalsEnd = LITERALS + get(LITERAL_COUNT);
  const stop = get(STOP);
  const floor = get(FLOOR);
  const maxDistance = get(MAX_DISTANCE);
  const last = count << 2;
  let at = index << 2;
  for (; at < last; at += 4) {
    const literalLength = load<i32>(at, LITERAL_LENGTHS);
    const matchLength = load<i32>(at, MATCH_LENGTHS);
    const distance = load<i32>(at, DISTANCES);
    const to = pos + literalLength;
    const end = to + matchLength;
    if (end > stop) break;
    if (literal + literalLength > literalsEnd) break;
    if (u32(distance - 1) >= u32(maxDistance)) break;
    copyBytes(pos, literal, literalLength);
    if (to - distance >= floor) {
      copyMatch(to, end, distance);
    } else {
      const lapEnd = get(LAP_END);
      const before = floor - (to - distance);
      // A match across the seam is left too.
      if (lapEnd === 0 || matchLength > before) break;
      copyBytes(to, lapEnd - before, matchLength);
    }
    literal += literalLength;
    pos = end;
  }
  set(POS, pos);
  set(LITERALS_USED, literal - LITERALS);
  return at >> 2;
}
