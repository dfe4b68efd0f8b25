/** Encodes a block of any length, a segment at a time. */
import { concatBytes, withTables, type OptionSpecs } from '@lz/core/internal';
import { ENGINE } from '../engine.js';
import { LAST_LITERALS, LAST_MATCH_START, LITERALS_SHIFT, LONG_LENGTH, MAX_DISTANCE, MORE_LENGTH } from '../format.js';
import { PLAIN_PARSER, type FastParser } from './fast.js';
import { MEMORY, writeLongLength, type Progress } from './memory.js';
import { FINDER, linkChains, parseLazily, parseOptimally, type Finder } from './thorough.js';

export const LEVEL_OPTION = {
  level: { type: 'integer', min: 1, max: 12, default: 1, description: '1 is the fast method, 2-12 are LZ4-HC' },
} as const satisfies OptionSpecs;

/** How many candidates a search visits at most, from level 1 on. */
const DEPTHS = [1, 2, 4, 8, 16, 32, 64, 128, 256, 96, 384, 1536];
const FIRST_OPTIMAL_LEVEL = 10;

/** A hot loop takes about this many bytes a call. */
const STRETCH_LENGTH = 1 << 13;

/**
 * Parses `bytes[start, end)` in scratch. Every segment keeps the rules for a block's end, since any may be the last.
 * @param fast The fast method, whose scratch has the bytes. Without it, `FINDER` has chains of them.
 */
function parseSegment(start: number, end: number, level: number, fast: FastParser | undefined): Progress {
  const progress = { pos: start, anchor: start, out: 0 };
  const lastStop = end - LAST_MATCH_START + 1;
  const matchEnd = end - LAST_LITERALS;
  fast?.primeTable(Math.min(start, lastStop), end);
  while (progress.pos < lastStop) {
    const stop = Math.min(lastStop, progress.pos + STRETCH_LENGTH);
    if (fast) fast.parseQuickly(progress, stop, matchEnd);
    else if (level < FIRST_OPTIMAL_LEVEL) parseLazily(progress, stop, matchEnd, DEPTHS[level - 1]);
    else parseOptimally(progress, stop, lastStop, matchEnd, DEPTHS[level - 1]);
  }
  return progress;
}

/** The last 64 KiB of both, in memory of its own. */
export function historyAfter(history: Uint8Array, data: Uint8Array): Uint8Array {
  return concatBytes([
    history.subarray(Math.max(0, history.length + data.length - MAX_DISTANCE)),
    data.subarray(-MAX_DISTANCE),
  ]);
}

/** A sequence tells how many literals it has before it gives them, so those at a segment's end wait for the next match. */
export class BlockEncoder {
  private readonly waiting: Uint8Array[] = [];
  private waitingLength = 0;
  private readonly level: number;

  constructor(level: number) {
    this.level = level;
  }

  /**
   * @param keep Makes bytes last until the block's end, if they would not.
   * @returns The block's next bytes, of which the last piece is in scratch.
   */
  add(history: Uint8Array, segment: Uint8Array, keep: (literals: Uint8Array) => Uint8Array): Uint8Array[] {
    const fast = this.level > 1 ? undefined : (ENGINE.accelerator?.()?.parser ?? PLAIN_PARSER);
    const { bytes } = fast?.memory ?? MEMORY;
    bytes.set(history);
    bytes.set(segment, history.length);
    if (!fast) linkChains(history.length + segment.length);
    return this.encode(history.length, segment, fast, keep);
  }

  /** As `add`, for a segment that `finder` has linked from `start` on. Its history is neither copied nor linked again. */
  addInPlace(finder: Finder, start: number, segment: Uint8Array): Uint8Array[] {
    MEMORY.bytes.set(segment, start);
    return withTables(FINDER, finder, () => this.encode(start, segment, undefined, (literals) => literals));
  }

  /** The block's last bytes. */
  finish(): Uint8Array[] {
    return this.takeWaiting(0, 0);
  }

  private encode(
    start: number,
    segment: Uint8Array,
    fast: FastParser | undefined,
    keep: (literals: Uint8Array) => Uint8Array,
  ): Uint8Array[] {
    const { packed } = fast?.memory ?? MEMORY;
    const { anchor, out } = parseSegment(start, start + segment.length, this.level, fast);
    let pieces: Uint8Array[] = [];
    if (out > 0) {
      let literalLength = packed[0] >> LITERALS_SHIFT;
      let headerLength = 1;
      for (let more = literalLength === LONG_LENGTH; more; headerLength++) {
        literalLength += packed[headerLength];
        more = packed[headerLength] === MORE_LENGTH;
      }
      pieces = [...this.takeWaiting(literalLength, packed[0] & LONG_LENGTH), packed.subarray(headerLength, out)];
    }
    const literals = segment.subarray(anchor - start);
    this.waiting.push(keep(literals));
    this.waitingLength += literals.length;
    return pieces;
  }

  /** Starts a sequence with the literals that have waited, and room for `more`. */
  private takeWaiting(more: number, matchField: number): Uint8Array[] {
    const length = this.waitingLength + more;
    const header = new Uint8Array(length < LONG_LENGTH ? 1 : 2 + Math.floor((length - LONG_LENGTH) / MORE_LENGTH));
    header[0] = (Math.min(length, LONG_LENGTH) << LITERALS_SHIFT) | matchField;
    if (length >= LONG_LENGTH) writeLongLength(header, 1, length);
    this.waitingLength = 0;
    return [header, ...this.waiting.splice(0)];
  }
}
