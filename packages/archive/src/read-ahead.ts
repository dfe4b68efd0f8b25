/** Turns many small reads of a slow source into a few large ones. */
import type { RandomAccess } from '@lz/core/archive';
import { concatBytes } from '@lz/core/internal';

const MIN_LENGTH = 1 << 16;
const MAX_LENGTH = 1 << 24;
/** While reading goes on in order, each range is this many times as long as the last. */
const GROWTH = 4;
/** Of the ranges that are kept, so that several entries can be read at once. */
const MAX_KEPT = 3 * MAX_LENGTH;
const MAX_HINTS = 16;

interface Range {
  start: number;
  end: number;
}

interface Fetched extends Range {
  bytes: Promise<Uint8Array>;
}

/** Gives exactly the bytes from `start` to `end`, in memory of their own. */
export type FetchRange = (start: number, end: number) => Promise<Uint8Array>;

export class ReadAhead implements RandomAccess {
  readonly size: number;
  private readonly fetchRange: FetchRange;
  /** The most recently used comes last. */
  private kept: Fetched[] = [];
  private hints: Range[] = [];

  /** @param head The start of the source, if that has been fetched already. */
  constructor(size: number, fetchRange: FetchRange, head?: Uint8Array) {
    this.size = size;
    this.fetchRange = fetchRange;
    if (head) this.kept.push({ start: 0, end: head.length, bytes: Promise.resolve(head) });
  }

  willRead(offset: number, length: number): void {
    if (length > MIN_LENGTH) this.hints = [...this.hints.slice(1 - MAX_HINTS), { start: offset, end: offset + length }];
  }

  async read(offset: number, length: number): Promise<Uint8Array> {
    const end = Math.min(this.size, offset + length);
    const pieces = [];
    for (let pos = offset; pos < end;) {
      const range = this.kept.find((other) => other.start <= pos && pos < other.end) ?? this.fetchFrom(pos, end);
      this.keep(range);
      pieces.push((await range.bytes).subarray(pos - range.start, end - range.start));
      pos = range.end;
    }
    return concatBytes(pieces);
  }

  private fetchFrom(start: number, neededEnd: number): Fetched {
    const before = this.kept.find(({ end }) => end === start);
    const hint = this.hints.find((range) => range.start <= start && start < range.end);
    const grown = before ? GROWTH * (before.end - before.start) : 0;
    const ahead = Math.min(MAX_LENGTH, Math.max(MIN_LENGTH, grown, hint ? hint.end - start : 0));
    const nextKept = Math.min(
      this.size,
      ...this.kept.filter((other) => other.start > start).map((other) => other.start),
    );
    const end = Math.min(nextKept, Math.max(neededEnd, start + ahead));
    const range = { start, end, bytes: this.fetchRange(start, end) };
    // A later read may try again.
    range.bytes.catch(() => (this.kept = this.kept.filter((other) => other !== range)));
    return range;
  }

  private keep(range: Fetched): void {
    if (this.kept.at(-1) === range) return;
    const kept = [...this.kept.filter((other) => other !== range), range];
    let total = kept.reduce((sum, { start, end }) => sum + end - start, 0);
    for (; total > MAX_KEPT; kept.shift()) total -= kept[0].end - kept[0].start;
    this.kept = kept;
  }
}
