/** The twin of `executeQuickly` in `src/decode/execute.ts`. It can also read the previous lap of a ring. */
import { copyBytes, copyMatch } from '../../kernel/assembly/copies';
import { DISTANCES, LITERALS, LITERAL_LENGTHS, MATCH_LENGTHS } from '../src/decode/layout';
import { FLOOR, LAP_END, LITERALS_USED, LITERAL_COUNT, MAX_DISTANCE, OUT, STOP } from '../src/simd/words';
import { get, set } from './state';

/** Goes on while sequences are valid and end by `STOP`. Returns the first one that is left. */
export function execute(index: i32, count: i32): i32 {
  let pos = get(OUT);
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
  set(OUT, pos);
  set(LITERALS_USED, literal - LITERALS);
  return at >> 2;
}
