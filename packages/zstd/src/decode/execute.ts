/** Carries sequences out (§3.1.1.4): copies each one's literals, and then its match. */
import { NO_BYTES, type Output } from '@lz/core/internal';
import { appendMatch, copyMatch } from '@lz/matchfinder/internal';
import { SLACK } from './layout.js';
import { MEMORY } from './memory.js';

export class Executor {
  /** Of the block's literals in scratch, how many there are, and how many are used. */
  literalCount = 0;
  literalsUsed = 0;
  /** The output's length at the frame's start, and the most that it may be at the block's end. */
  protected frameStart = 0;
  protected blockEnd = 0;
  protected windowSize = 0;
  protected dictionary = NO_BYTES;
  protected readonly output: Output;

  constructor(output: Output) {
    this.output = output;
  }

  startFrame(windowSize: number, dictionary: Uint8Array): void {
    this.frameStart = this.output.length;
    this.windowSize = windowSize;
    this.dictionary = dictionary;
  }

  /** @param most How much output the block may have. */
  startBlock(most: number, literalCount: number): void {
    this.blockEnd = this.output.length + most;
    this.literalCount = literalCount;
    this.literalsUsed = 0;
  }

  /** Carries out the first `count` sequences in scratch. Returns what is wrong with one, if anything is. */
  execute(count: number): string | undefined {
    const { output } = this;
    for (let index = 0; index < count; index++) {
      const base = output.length - output.pos;
      const stop = Math.min(output.end - SLACK, this.blockEnd - base) | 0;
      index = this.executeQuickly(index, count, stop, Math.max(0, this.frameStart - base) | 0);
      const fault = index < count && this.executeCarefully(index);
      if (fault) return fault;
    }
    return undefined;
  }

  /** Copies the next `count` literals, with `matchLength` more bytes to come. Returns what is wrong, if anything is. */
  copyLiterals(count: number, matchLength: number): string | undefined {
    if (this.literalsUsed + count > this.literalCount) return 'invalid sequences';
    if (this.output.length + count + matchLength > this.blockEnd) return 'a block has more data than it may';
    if (count > 0) this.output.append(MEMORY.literals.subarray(this.literalsUsed, (this.literalsUsed += count)));
    return undefined;
  }

  /**
   * Goes on while sequences are valid, end by `stop`, and copy from `floor` on. It writes up to `SLACK` bytes too many.
   * @returns The first one that is left.
   */
  protected executeQuickly(index: number, count: number, stop: number, floor: number): number {
    const { literalWords, literalLengths, matchLengths, distances } = MEMORY;
    const { view } = this.output;
    // The output keeps the window as its history, up to a limit that leaves it a small integer.
    const maxDistance = Math.min(this.windowSize, this.output.history) | 0;
    const literalCount = this.literalCount | 0;
    let pos = this.output.pos | 0;
    let literal = this.literalsUsed | 0;
    count |= 0;
    stop |= 0;
    floor |= 0;
    for (index |= 0; index < count; index = (index + 1) | 0) {
      const distance = distances[index];
      const literalLength = literalLengths[index];
      const matchStart = (pos + literalLength) | 0;
      const end = (matchStart + matchLengths[index]) | 0;
      const literalEnd = (literal + literalLength) | 0;
      if (end > stop || literalEnd > literalCount) break;
      if (distance < 1 || distance > maxDistance || ((matchStart - distance) | 0) < floor) break;
      // Bytes move as doubles unless they are NaN, as in `copySixteen`. Written out, with no call, decoding gains 4%.
      do {
        const eight = literalWords.getFloat64(literal, true);
        if (eight === eight) {
          view.setFloat64(pos, eight, true);
        } else {
          view.setInt32(pos, literalWords.getInt32(literal, true), true);
          view.setInt32((pos + 4) | 0, literalWords.getInt32((literal + 4) | 0, true), true);
        }
        literal = (literal + 8) | 0;
        pos = (pos + 8) | 0;
      } while (pos < matchStart);
      literal = literalEnd;
      pos = matchStart;
      do {
        const first = view.getFloat64((pos - distance) | 0, true);
        const second = view.getFloat64((pos - distance + 8) | 0, true);
        if (distance < 16 || first !== first || second !== second) {
          copyMatch(view, pos, distance, (end - pos) | 0);
          break;
        }
        view.setFloat64(pos, first, true);
        view.setFloat64((pos + 8) | 0, second, true);
        pos = (pos + 16) | 0;
      } while (pos < end);
      pos = end;
    }
    this.output.pos = pos;
    this.literalsUsed = literal;
    return index;
  }

  private executeCarefully(index: number): string | undefined {
    const { output, windowSize, dictionary } = this;
    const matchLength = MEMORY.matchLengths[index];
    const distance = MEMORY.distances[index];
    const fault = this.copyLiterals(MEMORY.literalLengths[index], matchLength);
    if (fault) return fault;
    // All of a dictionary is in reach, until the data has filled the window (§5).
    const written = output.length - this.frameStart;
    if (distance < 1 || distance > (written > windowSize ? windowSize : written + dictionary.length))
      return `a match reaches too far back${dictionary.length === 0 && distance > written ? '; a dictionary may be missing' : ''}`;
    appendMatch(output, distance, matchLength, written, dictionary);
    return undefined;
  }
}
