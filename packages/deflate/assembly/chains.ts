/** The twin of `src/deflate/parse-chains.ts`, which explains the search. The two must choose the same tokens. */
import { differences, firstDifference } from '../../kernel/assembly/matches';
import { BYTE_GAIN, FRUITLESS_COST, LITERAL_LOSS } from '../src/deflate/parse-chains';
import { DISTANCE_SHIFT, EXTRA_SHIFT, RUN_TOKENS } from '../src/deflate/tokens';
import { FIRST_LENGTH_SYMBOL, LAST_LENGTH_SYMBOL, LITLEN_SYMBOLS, MAX_MATCH, MIN_MATCH } from '../src/format';
import { CURSOR, LINKS, RUN_COUNTS, SHORT_LINKS, STRETCH, TOKENS } from '../src/simd/layout';

const LENGTH_SYMBOLS = memory.data(2 * (MAX_MATCH + 1), 2);

/** RFC 1951 §3.2.5: after the first eight lengths, there are four symbols to each doubling. */
export function prepareChains(): void {
  for (let excess = 0; excess < 256; excess++) {
    const extraBits = 29 - clz(excess | 4);
    store<u16>((MIN_MATCH + excess) << 1, FIRST_LENGTH_SYMBOL + 4 * extraBits + (excess >> extraBits), LENGTH_SYMBOLS);
  }
  store<u16>(MAX_MATCH << 1, LAST_LENGTH_SYMBOL, LENGTH_SYMBOLS);
}

function wordAt(pos: i32): i32 {
  return load<i32>(pos, STRETCH);
}

function linkAt(pos: i32): i32 {
  return load<u16>(pos << 1, LINKS);
}

/** `firstDifference`, for positions in the stretch. */
// @inline
function matchEnd(pos: i32, distance: i32, differing: i32, limit: i32): i32 {
  return firstDifference(STRETCH + pos, distance, differing, STRETCH + limit) - STRETCH;
}

function countSymbol(symbol: i32): void {
  store<i32>(symbol << 2, load<i32>(symbol << 2, RUN_COUNTS) + 1, RUN_COUNTS);
}

// @inline
function putLiteral(index: i32, byte: i32): void {
  store<i32>(index << 2, byte, TOKENS);
  countSymbol(byte);
}

// @inline
function putMatch(index: i32, length: i32, distance: i32): void {
  const offset = distance - 1;
  const extraBits = 30 - clz(offset | 2);
  const symbol = (extraBits << 1) + (offset >> extraBits);
  const extra = offset & ~(-1 << extraBits);
  store<i32>(
    index << 2,
    (length + 256 - MIN_MATCH) | ((symbol + 1) << DISTANCE_SHIFT) | (extra << EXTRA_SHIFT),
    TOKENS,
  );
  countSymbol(load<u16>(length << 1, LENGTH_SYMBOLS));
  countSymbol(LITLEN_SYMBOLS + symbol);
}

/**
 * Goes on with the run at `CURSOR`, until it is full or the position has reached `stop`.
 * @param end Where the window ends, from the stretch's start.
 */
export function parseChains(
  stop: i32,
  end: i32,
  depth: i32,
  maxMatch: i32,
  niceLength: i32,
  lazySteps: i32,
  maxDistance: i32,
  maxShortDistance: i32,
): void {
  let pos = load<i32>(CURSOR);
  let count = load<i32>(CURSOR, 4);

  while (pos < stop) {
    if (count >= RUN_TOKENS) break;
    const word = wordAt(pos);
    let budget = depth;
    let length = 0;
    let distance = linkAt(pos);
    for (; distance <= maxDistance; distance += linkAt(pos - distance)) {
      if (wordAt(pos - distance) === word) {
        const limit = min(pos + maxMatch, end);
        length = min(matchEnd(pos, distance, differences(STRETCH + pos, distance), limit), limit) - pos;
        break;
      }
      if (--budget === 0) break;
    }

    if (length === 0) {
      if (maxShortDistance !== 0) {
        distance = load<u16>(pos << 1, SHORT_LINKS);
        if (distance <= maxShortDistance && (wordAt(pos - distance) ^ word) << 8 === 0) length = 3;
      }
      if (length === 0) {
        putLiteral(count++, word & 0xff);
        pos++;
        continue;
      }
    }

    while (length < niceLength) {
      if (pos + length >= end) break;
      const anchor = pos + max(length - 3, 1);
      const probe = min(anchor, pos + lazySteps);
      const probeWord = wordAt(probe);
      const middle = (probe + anchor) >> 1;
      const middleWord = wordAt(middle);
      const reach = min(maxDistance, pos);
      let improved = false;
      let laterGain = 0;
      let laterStart = 0;
      let laterLength = 0;
      let laterDistance = 0;

      for (let next = linkAt(anchor); next <= reach;) {
        if (budget <= 0) break;
        const back = next;
        next += linkAt(anchor - back);
        budget--;
        if (((wordAt(probe - back) ^ probeWord) | (wordAt(middle - back) ^ middleWord)) !== 0) continue;
        const differing = differences(STRETCH + pos, back);
        const afterProbe = differing & (-1 << (probe - pos));
        const start = pos + 32 - clz(differing ^ afterProbe);
        const limit = min(start + maxMatch, end);
        const found = min(matchEnd(pos, back, afterProbe, limit), limit) - start;
        const gain = BYTE_GAIN * (found - length) + clz(back) - clz(distance);
        if (start === pos) {
          if (found > length && gain >= 0) {
            length = found;
            distance = back;
            improved = true;
            break;
          }
        } else {
          const netGain = gain - LITERAL_LOSS * (start - pos);
          if (netGain > laterGain && found >= length) {
            laterGain = netGain;
            laterStart = start;
            laterLength = found;
            laterDistance = back;
          } else {
            budget -= FRUITLESS_COST;
          }
        }
      }

      if (improved) continue;
      if (laterGain === 0) break;
      for (; pos < laterStart; pos++) putLiteral(count++, load<u8>(pos, STRETCH));
      length = laterLength;
      distance = laterDistance;
      budget = max(budget, depth >> 1);
    }

    putMatch(count++, length, distance);
    pos += length;
  }
  store<i32>(CURSOR, pos);
  store<i32>(CURSOR, count, 4);
}
