/** The higher levels search hash chains, as LZ4-HC does. Every distance costs the same, so only the longest match matters. */
import { scratch } from '@lz/core/internal';
import { NO_LINK, NearChains, matchLength } from '@lz/matchfinder/internal';
import { LONG_LENGTH, MIN_MATCH, MORE_LENGTH } from '../format.js';
import { MEMORY, writeSequence, type Progress } from './memory.js';

/** The furthest that a link can tell. */
const MAX_LINKED = NO_LINK - 1;
const MAX_PATH = 1 << 12;
/** Where a match is this long, the longest there is taken at once. */
const NICE_LENGTH = 256;

/** Linked chains, and the bytes that they are of. The block to parse is also in `MEMORY`, at the same positions. */
export interface Finder {
  chains: Pick<NearChains, 'distance' | 'findLonger'>;
  bytes: Uint8Array;
  words: DataView;
}

const SHARED = /* @__PURE__ */ scratch(() => ({ chains: new NearChains() }));

/** What the parsers search: the shared chains, or a stream's own through `withTables`. As an argument it costs level 3 about 5% of its speed. */
export const FINDER = /* @__PURE__ */ scratch((): Finder => ({
  chains: SHARED.chains,
  bytes: MEMORY.bytes,
  words: MEMORY.words,
}));

const SEARCH = /* @__PURE__ */ scratch(() => ({
  /** For each position of a path: the bytes of the cheapest way there, the literals that it ends in, and its last step. */
  costs: new Int32Array(MAX_PATH + NICE_LENGTH),
  runs: new Int32Array(MAX_PATH + NICE_LENGTH),
  lengths: new Int32Array(MAX_PATH + NICE_LENGTH),
  distances: new Int32Array(MAX_PATH + NICE_LENGTH),
  /** The nodes at which the path's matches end, the last first. */
  ends: new Int32Array(MAX_PATH),
}));

/** Links the history and the segment in `MEMORY`. */
export function linkChains(end: number): void {
  SHARED.chains.link(MEMORY.words, end, MAX_LINKED, MIN_MATCH);
}

function addMatch(progress: Progress, start: number, length: number, distance: number): void {
  progress.out = writeSequence(progress.out, progress.anchor, start, length, distance);
  progress.pos = progress.anchor = start + length;
}

/** Levels 2 to 9 go on by a literal for as long as the next position has a longer match. The bounds are `parseQuickly`'s. */
export function parseLazily(progress: Progress, stop: number, end: number, depth: number): void {
  const { chains, bytes } = FINDER;
  while (progress.pos < stop) {
    let start = progress.pos++;
    let length = chains.findLonger(start, MIN_MATCH - 1, end - start, MAX_LINKED, depth);
    if (length < MIN_MATCH) continue;
    for (
      let next;
      start + 1 < stop && (next = chains.findLonger(start + 1, length, end - start - 1, MAX_LINKED, depth)) > length;
      start++
    )
      length = next;
    const { distance } = chains;
    for (; start > progress.anchor && start > distance && bytes[start - 1] === bytes[start - 1 - distance]; length++)
      start--;
    addMatch(progress, start, length, distance);
  }
}

/** Whether a length takes one more byte than the length before it. */
const needsAnotherByte = (length: number): boolean =>
  length >= LONG_LENGTH && (length - LONG_LENGTH) % MORE_LENGTH === 0;

/** A token and a distance. */
const SEQUENCE_COST = 3;

/**
 * Searches forwards from `progress.pos`, until all ways meet or a match has the nice length.
 * @returns The last node. A nice match is then in `lengths` and `distances` at 0; otherwise the length there is 0.
 */
function findPath({ pos: start, anchor }: Progress, stop: number, end: number, depth: number): number {
  const { chains, words } = FINDER;
  const { costs, runs, lengths, distances } = SEARCH;
  costs[0] = lengths[0] = 0;
  runs[0] = start - anchor;
  let last = 0;
  let node = 0;
  // The last position's match goes on here, so only a longer one is searched for.
  let longest = 0;
  let distance = 0;

  // @inline
  const offer = (step: number, cost: number, run: number): void => {
    const target = (node + step) | 0;
    while (last < target) costs[++last] = 0x3fffffff;
    if (cost < costs[target]) {
      costs[target] = cost;
      runs[target] = run;
      lengths[target] = step;
      distances[target] = distance;
    }
  };

  do {
    const pos = (start + node) | 0;
    const known = Math.max(MIN_MATCH - 1, longest - 1);
    // As in LZ4-HC: where the next node is as cheap, any match from here is as good from there, but for the shortest.
    if (
      node + MIN_MATCH <= last &&
      pos + 1 < stop &&
      costs[node + 1] <= costs[node] &&
      costs[node + MIN_MATCH] < costs[node] + SEQUENCE_COST
    ) {
      longest = known;
      continue;
    }
    longest = pos < stop ? chains.findLonger(pos, known, Math.min(NICE_LENGTH, end - pos), MAX_LINKED, depth) : 0;
    if (longest > known) distance = chains.distance;
    if (longest === NICE_LENGTH) {
      const whole = matchLength(words, pos, pos - distance, end - pos);
      lengths[0] = chains.findLonger(pos, whole, end - pos, MAX_LINKED, depth);
      distances[0] = lengths[0] > whole ? chains.distance : distance;
      break;
    }
    offer(1, costs[node] + (needsAnotherByte(runs[node] + 1) ? 2 : 1), runs[node] + 1);
    for (let length = MIN_MATCH; length <= longest; length++)
      offer(length, costs[node] + SEQUENCE_COST + (length - MIN_MATCH < LONG_LENGTH ? 0 : 1), 0);
  } while (++node < Math.min(last, MAX_PATH));
  return node;
}

/** Levels 10 to 12 find the cheapest path. No match starts from `lastStop` on, though a path may pass `stop`. */
export function parseOptimally(progress: Progress, stop: number, lastStop: number, end: number, depth: number): void {
  const { lengths, distances, ends } = SEARCH;
  while (progress.pos < stop) {
    const start = progress.pos;
    const last = findPath(progress, lastStop, end, depth);
    let count = 0;
    for (let node = last; node > 0; node -= lengths[node]) if (lengths[node] > 1) ends[count++] = node;
    while (count > 0) {
      const node = ends[--count];
      addMatch(progress, start + node - lengths[node], lengths[node], distances[node]);
    }
    progress.pos = start + last;
    if (lengths[0] > 0) addMatch(progress, progress.pos, lengths[0], distances[0]);
  }
}
