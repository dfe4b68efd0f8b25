/** Levels 2 to 9: greedy and lazy parsing over hash chains. */
import { WINDOW, matchLength } from '@lz/matchfinder/internal';
import type { Plan } from './plan.js';
import { RUN_TOKENS, putLiteral, putMatch, type Cursor } from './tokens.js';

/** Rough prices in bits, to weigh matches against each other: a byte that a match covers, and a literal before it. */
export const BYTE_GAIN = 4;
export const LITERAL_LOSS = 3;

/**
 * A later match that is measured and found no better takes as long as this many more candidates that are passed over.
 * Tables of short records have little else, and would spend every search's whole depth on them.
 */
export const FRUITLESS_COST = 3;

/**
 * Parses a run of tokens. `assembly/chains.ts` is its twin, and must change with it.
 *
 * A better match than the one in hand must also hold that one's last three bytes and the byte after. So the search
 * follows the chain of those four bytes, the anchor, and moves to a new chain at each improvement. That passes over
 * all candidates that are merely as good, and the same walk meets the matches that start a byte or two later.
 * @param maxShortDistance For matches of three bytes; 0 for none.
 */
export function parseChains(cursor: Cursor, plan: Plan, maxShortDistance: number): void {
  const { bytes, words, links, shortLinks } = WINDOW;
  const end = cursor.end | 0;
  const depth = plan.depth | 0;
  const maxMatch = plan.maxMatch | 0;
  const niceLength = plan.niceLength | 0;
  const lazySteps = plan.lazySteps | 0;
  const maxDistance = plan.maxDistance | 0;
  maxShortDistance |= 0;
  let pos = cursor.pos | 0;
  let count = cursor.tokenCount | 0;
  const lastCount = (count + RUN_TOKENS) | 0;

  while (pos < end && count < lastCount) {
    const word = words.getInt32(pos, true);
    let budget = depth;
    let length = 0;
    let distance = links[pos];
    for (; distance <= maxDistance && budget > 0; distance = (distance + links[(pos - distance) | 0]) | 0) {
      if (words.getInt32((pos - distance) | 0, true) === word) {
        length = matchLength(words, pos, (pos - distance) | 0, Math.min(maxMatch, (end - pos) | 0));
        break;
      }
      budget = (budget - 1) | 0;
    }

    if (length === 0) {
      if (maxShortDistance !== 0) {
        distance = shortLinks[pos];
        if (distance <= maxShortDistance && (words.getInt32((pos - distance) | 0, true) ^ word) << 8 === 0) length = 3;
      }
      if (length === 0) {
        putLiteral(count, word & 0xff);
        count = (count + 1) | 0;
        pos = (pos + 1) | 0;
        continue;
      }
    }

    improve: while (length < niceLength && ((pos + length) | 0) < end) {
      const anchor = (pos + Math.max((length - 3) | 0, 1)) | 0;
      // Any candidate that starts early enough also holds the four bytes here.
      const probe = Math.min(anchor, (pos + lazySteps) | 0);
      const probeWord = words.getInt32(probe, true);
      const middle = (probe + anchor) >> 1;
      const middleWord = words.getInt32(middle, true);
      const reach = Math.min(maxDistance, pos);
      let laterGain = 0;
      let laterStart = 0;
      let laterLength = 0;
      let laterDistance = 0;

      for (let back = links[anchor]; back <= reach && budget > 0; back = (back + links[(anchor - back) | 0]) | 0) {
        budget = (budget - 1) | 0;
        if (words.getInt32((probe - back) | 0, true) !== probeWord) continue;
        if (words.getInt32((middle - back) | 0, true) !== middleWord) continue;
        let start = probe;
        while (start > pos && bytes[(start - 1) | 0] === bytes[(start - 1 - back) | 0]) start = (start - 1) | 0;
        const ahead = matchLength(words, probe, (probe - back) | 0, Math.min(maxMatch, (end - probe) | 0));
        const found = Math.min(maxMatch, (probe - start + ahead) | 0);
        const gain = (Math.imul(BYTE_GAIN, (found - length) | 0) + Math.clz32(back) - Math.clz32(distance)) | 0;
        if (start === pos) {
          if (found > length && gain >= 0) {
            length = found;
            distance = back;
            continue improve;
          }
        } else {
          const netGain = (gain - Math.imul(LITERAL_LOSS, (start - pos) | 0)) | 0;
          if (netGain > laterGain && found >= length) {
            laterGain = netGain;
            laterStart = start;
            laterLength = found;
            laterDistance = back;
          } else {
            budget = (budget - FRUITLESS_COST) | 0;
          }
        }
      }

      if (laterGain === 0) break;
      for (; pos < laterStart; pos = (pos + 1) | 0) {
        putLiteral(count, bytes[pos]);
        count = (count + 1) | 0;
      }
      length = laterLength;
      distance = laterDistance;
      budget = Math.max(budget, depth >> 1);
    }

    putMatch(count, length, distance);
    count = (count + 1) | 0;
    pos = (pos + length) | 0;
  }
  cursor.pos = pos;
  cursor.tokenCount = count;
}
