import { NO_BYTES, viewOf } from '@lz/core/internal';
import { copySixteen } from '@lz/matchfinder/internal';
import type { Repeats } from '../format.js';
import { MEMORY } from './memory.js';
import type { Search } from './options.js';

/** No match starts in a block's last bytes, since a hash takes up to this many. */
export const HASHED_LENGTH = 8;

/** A hot loop takes about this many bytes a call. */
const STRETCH_LENGTH = 1 << 12;

/** Cuts blocks into sequences. Its memory serves one stream after another. */
export abstract class Parser {
  protected words = viewOf(NO_BYTES);
  protected maxDistance = 0;
  /** The next position to search at, and where the literals before it start. */
  protected pos = 0;
  protected anchor = 0;
  protected count = 0;
  /** Valid distances that are likely to be cheap. It is the block's writer that finds the real repeats. */
  protected rep0 = 1;
  protected rep1 = 1;
  protected rep2 = 1;

  /** Empties the tables. `words` is the whole window, with slack. */
  reset(search: Search, words: DataView): void {
    this.useWindow(search, words);
    this.clear(search);
  }

  /** As `reset`, but goes on from where `other` is: one of its kind and search, over a window that starts alike. */
  resumeFrom(other: this, search: Search, words: DataView): void {
    this.useWindow(search, words);
    this.copyTables(other, search);
  }

  /** Puts the sequences of `words[start, end)` in scratch, and returns their number. */
  parse(start: number, end: number, [rep0, rep1, rep2]: Repeats): number {
    this.anchor = start;
    this.pos = Math.max(1, start);
    this.count = 0;
    const valid = (distance: number): number =>
      distance > 0 && distance <= Math.min(this.pos, this.maxDistance) ? distance : 1;
    this.rep0 = valid(rep0);
    this.rep1 = valid(rep1);
    this.rep2 = valid(rep2);
    this.startBlock(start, end);
    for (const limit = end - HASHED_LENGTH; this.pos < limit;)
      this.parseStretch(Math.min(limit, this.pos + STRETCH_LENGTH), end);
    return this.count;
  }

  /** Copies the literals of the block that `parse` has just cut into `count` sequences to scratch, and returns their number. */
  gatherLiterals(pos: number, end: number, count: number): number {
    const { literalLengths, matchLengths, literalWords } = MEMORY;
    const { words } = this;
    let gathered = 0;
    pos |= 0;
    for (let index = 0; index <= count; index = (index + 1) | 0) {
      const length = index < count ? literalLengths[index] : (end - pos) | 0;
      let done = 0;
      do {
        copySixteen(words, (pos + done) | 0, literalWords, (gathered + done) | 0);
        done = (done + 16) | 0;
      } while (done < length);
      gathered = (gathered + length) | 0;
      if (index < count) pos = (pos + length + matchLengths[index]) | 0;
    }
    return gathered;
  }

  /** Enters the window's first `length` bytes, which are history. */
  abstract prime(length: number): void;
  /** The window's data has moved `count` bytes towards the start. */
  abstract slide(count: number): void;

  protected abstract clear(search: Search): void;
  protected abstract copyTables(other: this, search: Search): void;
  protected abstract startBlock(start: number, end: number): void;
  /** Moves `pos` to `stop` or past it. No match goes past `end`. */
  protected abstract parseStretch(stop: number, end: number): void;

  /** Adds the sequence that ends with this match, and goes on after it. */
  protected addMatch(start: number, length: number, distance: number): void {
    const { count } = this;
    MEMORY.literalLengths[count] = start - this.anchor;
    MEMORY.matchLengths[count] = length;
    MEMORY.distances[count] = distance;
    this.count = (count + 1) | 0;
    this.pos = this.anchor = (start + length) | 0;
    if (distance === this.rep0) return;
    if (distance !== this.rep1) this.rep2 = this.rep1;
    this.rep1 = this.rep0;
    this.rep0 = distance;
  }

  private useWindow({ windowBits }: Search, words: DataView): void {
    this.words = words;
    this.maxDistance = (1 << windowBits) - 1;
  }
}
