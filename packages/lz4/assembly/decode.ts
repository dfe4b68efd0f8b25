/** The twin of `decodeQuickly` in `src/decode/fast.ts`. */
import { copyBytes, copyMatch, copyTwoVectors } from '../../kernel/assembly/copies';
import { LITERALS_SHIFT, LONG_LENGTH, MIN_MATCH, MORE_LENGTH } from '../src/format';
import { PROGRESS } from '../src/simd/layout';

/** The arguments, and the two results at `PROGRESS`, are addresses. A round has too little input for a length to overflow. */
export function decodeQuickly(start: i32, pos: i32, inputStop: i32, outputStop: i32, floor: i32, pause: i32): void {
  while (start < inputStop) {
    if (pos >= pause) break;
    const token = i32(load<u8>(start));
    let at = start + 1;
    let length = token >> LITERALS_SHIFT;
    if (length < LONG_LENGTH) {
      v128.store(pos, v128.load(start, 1));
    } else {
      let more = i32(load<u8>(at++));
      length += more;
      if (more === MORE_LENGTH) while (more === MORE_LENGTH && at <= inputStop) length += more = load<u8>(at++);
      if (length > min(inputStop - at, outputStop - pos)) break;
      copyBytes(pos, at, length);
    }
    const to = pos + length;
    at += length;
    const distance = i32(load<u16>(at));
    const from = to - distance;
    if (from < floor) break;
    length = token & LONG_LENGTH;
    if (length < LONG_LENGTH) {
      if (distance >= 16) {
        // Such a match has at most 18 bytes. A second vector would often reach into another line of the cache.
        v128.store(to, v128.load(from));
        store<u16>(to, load<u16>(from, 16), 16);
        pos = to + length + MIN_MATCH;
        start = at + 2;
        continue;
      }
      at += 2;
    } else {
      let more = i32(load<u8>(at, 2));
      at += 3;
      length += more;
      if (more === MORE_LENGTH) while (more === MORE_LENGTH && at <= inputStop) length += more = load<u8>(at++);
      if (at > inputStop || length > outputStop - to) break;
      if (distance >= 16) {
        pos = to + length + MIN_MATCH;
        start = at;
        // Three vectors end most long matches with no branch to mispredict.
        v128.store(to, v128.load(from));
        copyTwoVectors(to + 16, from + 16);
        if (length > 48 - MIN_MATCH) copyMatch(to + 48, pos, distance);
        continue;
      }
    }
    if (distance === 0) break;
    pos = to + length + MIN_MATCH;
    start = at;
    copyMatch(to, pos, distance);
  }
  store<i32>(PROGRESS, start);
  store<i32>(PROGRESS, pos, 4);
}
