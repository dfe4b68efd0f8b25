/** The twin of `decodeQuickly` in `src/decode/fast.ts`. */
import { copyBytes, copyMatch, copyTwoVectors } from '../../kernel/assembly/copies';
import { LITERALS_SHIFT, LONG_LENGTH, MIN_MATCH, MORE_LENGTH } from '../src/format';
import { PROGRESS, ROUND_AREA } from '../src/simd/layout';

/** The arguments, and the two results at `PROGRESS`, are positions in `ROUND_AREA`. */
export function decodeQuickly(start: i32, pos: i32, inputStop: i32, outputStop: i32, floor: i32, pause: i32): void {
  start += ROUND_AREA;
  pos += ROUND_AREA;
  inputStop += ROUND_AREA;
  outputStop += ROUND_AREA;
  floor += ROUND_AREA;
  pause += ROUND_AREA;
  while (start < inputStop) {
    if (pos >= pause) break;
    const token = i32(load<u8>(start));
    let at = start + 1;
    let length = token >> LITERALS_SHIFT;
    if (length < LONG_LENGTH) {
      v128.store(pos, v128.load(at));
    } else {
      // A round has too little input for a length to overflow.
      let more = MORE_LENGTH;
      for (; more === MORE_LENGTH && at < inputStop; at++) length += more = load<u8>(at);
      if (more === MORE_LENGTH || length > inputStop - at || length > outputStop - pos) break;
      copyBytes(pos, at, length);
    }
    const to = pos + length;
    at += length;
    const distance = i32(load<u16>(at));
    at += 2;
    const from = to - distance;
    if (from < floor) break;
    length = token & LONG_LENGTH;
    if (length === LONG_LENGTH) {
      let more = MORE_LENGTH;
      for (; more === MORE_LENGTH && at < inputStop; at++) length += more = load<u8>(at);
      if (more === MORE_LENGTH || length > outputStop - to) break;
    } else if (distance >= 16) {
      copyTwoVectors(to, from);
      pos = to + length + MIN_MATCH;
      start = at;
      continue;
    }
    if (distance === 0) break;
    pos = to + length + MIN_MATCH;
    start = at;
    copyMatch(to, pos, distance);
  }
  store<i32>(PROGRESS, start - ROUND_AREA);
  store<i32>(PROGRESS, pos - ROUND_AREA, 4);
}
