/** Decodes sequences (§3.1.1.3.2.1.2) from the block in scratch, a batch at a time. */
import { CODES, LITERAL_LENGTH, MATCH_LENGTH, MAX_ACCURACY, OFFSET } from '../codes.js';
import { REPEAT_COUNT } from '../format.js';
import { COUNT_MASK, NEXT_SHIFT, STEP_SHIFT, SYMBOL_MASK, SYMBOL_SHIFT } from '../fse/decode-table.js';
import { MEMORY, TABLES } from './memory.js';

/** One load is sure to have this many bits. */
const MAX_READ = 25;

/** From the position `bit` upwards. */
const wordAt = (bit: number): number => MEMORY.blockWords.getInt32(bit >> 3, true) >> (bit & 7);

/** Likewise, the `count` bits of a field, 31 at most. */
const bitsAt = (bit: number, count: number): number =>
  (count > MAX_READ ? (wordAt(bit) & 0xffff) | (wordAt((bit + 16) | 0) << 16) : wordAt(bit)) & ~(-1 << count);

export class SequenceDecoder {
  /** The stream's unread bits lie from `floor` up to this position. */
  bit = 0;
  floor = 0;
  rep0 = 0;
  rep1 = 0;
  rep2 = 0;
  protected literalState = 0;
  protected offsetState = 0;
  protected matchState = 0;

  /** Reads the first states, each as long as its table's accuracy. */
  start(floor: number, marker: number, accuracies: readonly number[]): void {
    this.floor = floor;
    this.bit = marker;
    const firstState = (kind: number): number =>
      (kind << MAX_ACCURACY) + bitsAt((this.bit -= accuracies[kind]), accuracies[kind]);
    this.literalState = firstState(LITERAL_LENGTH);
    this.offsetState = firstState(OFFSET);
    this.matchState = firstState(MATCH_LENGTH);
  }

  /**
   * Puts the next `count` sequences in scratch. Returns how many of the stream's bits are left, which is negative if it
   * ended first. That does not count the last one's steps, since after a block's last sequence the stream has none.
   */
  decode(count: number): number {
    const { literalLengths, matchLengths, distances } = MEMORY;
    const { cells } = TABLES;
    const { bases } = CODES;
    let bit = this.bit | 0;
    let literalState = this.literalState | 0;
    let offsetState = this.offsetState | 0;
    let matchState = this.matchState | 0;
    let beforeSteps = 0;
    count |= 0;
    for (let index = 0; index < count; index = (index + 1) | 0) {
      const offsetCell = cells[offsetState];
      const matchCell = cells[matchState];
      const literalCell = cells[literalState];

      // The offset's extra bits come first, then the match length's, then the literal length's.
      const offsetBits = offsetCell & COUNT_MASK;
      bit = (bit - offsetBits) | 0;
      const offsetValue = bitsAt(bit, offsetBits) | (1 << offsetBits);

      let matchLength = bases[(matchCell >> SYMBOL_SHIFT) & SYMBOL_MASK];
      let literalLength = bases[(literalCell >> SYMBOL_SHIFT) & SYMBOL_MASK];
      // Most lengths are so short that they have none.
      if ((matchCell | literalCell) & COUNT_MASK) {
        bit = (bit - (matchCell & COUNT_MASK)) | 0;
        matchLength = (matchLength + bitsAt(bit, matchCell & COUNT_MASK)) | 0;
        bit = (bit - (literalCell & COUNT_MASK)) | 0;
        literalLength = (literalLength + bitsAt(bit, literalCell & COUNT_MASK)) | 0;
      }
      matchLengths[index] = matchLength;
      literalLengths[index] = literalLength;
      beforeSteps = bit;

      // The steps follow in the order literal length, match length, offset, which has the lowest bits. A shift takes
      // only the low five bits of its count, so the fields above a step's do no harm.
      const offsetStep = offsetCell >> STEP_SHIFT;
      const matchStep = matchCell >> STEP_SHIFT;
      const stepBits = (offsetStep + matchStep + (literalCell >> STEP_SHIFT)) & COUNT_MASK;
      bit = (bit - stepBits) | 0;
      let steps = bitsAt(bit, stepBits);
      offsetState = ((offsetCell >>> NEXT_SHIFT) + (steps & ~(-1 << offsetStep))) | 0;
      steps >>= offsetStep;
      matchState = ((matchCell >>> NEXT_SHIFT) + (steps & ~(-1 << matchStep))) | 0;
      literalState = ((literalCell >>> NEXT_SHIFT) + (steps >> matchStep)) | 0;

      let distance = (offsetValue - REPEAT_COUNT) | 0;
      if (offsetBits > 1) {
        this.rep2 = this.rep1;
        this.rep1 = this.rep0;
      } else {
        // With no literals, the last distance would only have made the last match longer, so the meanings move up by one.
        const choice = literalLength === 0 ? offsetValue : (offsetValue - 1) | 0;
        distance = this.rep0;
        if (choice > 0) {
          distance = choice === 1 ? this.rep1 : choice === 2 ? this.rep2 : (distance - 1) | 0;
          if (choice > 1) this.rep2 = this.rep1;
          this.rep1 = this.rep0;
        }
      }
      distances[index] = this.rep0 = distance;
    }
    this.bit = bit;
    this.literalState = literalState;
    this.offsetState = offsetState;
    this.matchState = matchState;
    return beforeSteps - this.floor;
  }
}
