/** Drives the kernel's chain parser, which has a stretch of the window at a time. */
import { keepAlive } from '@lz/core/internal';
import { WINDOW } from '@lz/matchfinder/internal';
import type { Plan } from '../deflate/plan.js';
import { RUN_TOKENS, type Cursor } from '../deflate/tokens.js';
import { PARSE } from '../deflate/workspace.js';
import { KERNEL, MEMORY, bytesAt, copyIn } from './kernel.js';
import { LINKS, LOOKAHEAD, SHORT_LINKS, STRETCH, STRETCH_CAPACITY, STRETCH_SLACK } from './layout.js';

/** The words at the layout's `CURSOR`. */
const POSITION = 0;
const TOKEN_COUNT = 1;

/** The part of the window that the kernel has, with its links. */
class LinkedRange {
  /** Both are positions in the window. */
  origin = 0;
  private linked = 0;
  private readonly end: number;
  private readonly shortMatches: boolean;

  constructor(end: number, shortMatches: boolean) {
    this.end = end;
    this.shortMatches = shortMatches;
  }

  /** A token may start only before this position in the window. */
  get stop(): number {
    return this.linked === this.end ? this.end : this.linked - LOOKAHEAD;
  }

  /** Goes on to start at `origin`. The links that both places have move along, and the rest are made. */
  moveTo(origin: number): void {
    const { end, linked } = this;
    const length = Math.min(end - origin, STRETCH_CAPACITY);
    copyIn(STRETCH, WINDOW.bytes.subarray(origin, Math.min(end, origin + length + STRETCH_SLACK)));
    for (const isShort of this.shortMatches ? [false, true] : [false]) {
      const links = isShort ? SHORT_LINKS : LINKS;
      if (linked === 0) KERNEL.clearHeads(end, isShort);
      else copyIn(links, bytesAt(links + 2 * (origin - this.origin), links + 2 * (linked - this.origin)));
      KERNEL.link(linked - origin, length, origin, end - origin, isShort);
    }
    this.origin = origin;
    this.linked = origin + length;
  }
}

const idleStretch = (): LinkedRange => new LinkedRange(0, false);

function parseRun(stretch: LinkedRange, cursor: Cursor, plan: Plan, maxShortDistance: number): void {
  const { depth, maxMatch, niceLength, lazySteps, maxDistance } = plan;
  const { cursor: place, runCounts, tokens } = MEMORY;
  let { pos } = cursor;
  runCounts.fill(0);
  place[TOKEN_COUNT] = 0;
  while (pos < cursor.end && place[TOKEN_COUNT] < RUN_TOKENS) {
    // The kernel links four positions at a time.
    if (pos >= stretch.stop) stretch.moveTo((pos - maxDistance) & -4);
    const { origin, stop } = stretch;
    place[POSITION] = pos - origin;
    KERNEL.parseChains(
      stop - origin,
      cursor.end - origin,
      depth,
      maxMatch,
      niceLength,
      lazySteps,
      maxDistance,
      maxShortDistance,
    );
    pos = origin + place[POSITION];
  }
  PARSE.runCounts.set(runCounts);
  PARSE.tokens.set(tokens.subarray(0, place[TOKEN_COUNT]), cursor.tokenCount);
  cursor.pos = pos;
  cursor.tokenCount += place[TOKEN_COUNT];
}

/** Links the start of `WINDOW`, and returns what parses the segment's next run. */
export function startChains(cursor: Cursor, plan: Plan, maxShortDistance: number): () => void {
  keepAlive(idleStretch);
  const stretch = new LinkedRange(cursor.end, maxShortDistance > 0);
  stretch.moveTo(0);
  return () => parseRun(stretch, cursor, plan, maxShortDistance);
}
