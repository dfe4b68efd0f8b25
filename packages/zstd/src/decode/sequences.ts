/** Decodes sequences (§3.1.1.3.2.1.2) from the block in scratch, a batch at a time. */
import { CODES, LITERAL_LENGTH, MATCH_LENGTH, MAX_ACCURACY, OFFSET } from '../codes.js';
import { REPEAT_COUNT } from '../format.js';
import { COUNT_MASK, NEXT_SHIFT, STEP_SHIFT, SYMBOL_MASK, SYMBOL_SHIFT } from '../fse/decode-table.js';
import { MEMORY } from './memory.js';

/** One load is sure to have this many bits. */
const MAX_READ = 25;

/** From the position `bit` upwards. */
const bitsAt = (bit: number): number => MEMORY.blockWords.getInt32(bit >> 3, true) >> (bit & 7);

export class SequenceDecoder {
  /** The stream's unread bits lie from `floor` up to this position. */
  bit = 0;
  floor = 0;
  rep0 = 0;
  rep1 = 0;
  rep2 = 0;
  /** How many bits the last sequence has taken for a next one. After a block's last, the stream does not have those. */
  stepBits = 0;
  private literalState = 0;
  private offsetState = 0;
  private matchState = 0;

  /** Reads the first states, each as long as its table's accuracy. */
  start(floor: number, marker: number, accuracies: readonly number[]): void {
    this.floor = floor;
    this.bit = marker;
    const firstState = (kind: number): number =>
      (kind << MAX_ACCURACY) + (bitsAt((this.bit -= accuracies[kind])) & ((1 << accuracies[kind]) - 1));
    this.literalState = firstState(LITERAL_LENGTH);
    this.offsetState = firstState(OFFSET);
    this.matchState = firstState(MATCH_LENGTH);
  }

  /** Puts the next `count` sequences in scratch. False if the stream ends first. */
  decode(count: number): boolean {
    const { cells, literalLengths, matchLengths, distances } = MEMORY;
    const { bases } = CODES;
    let bit = this.bit | 0;
    let literalState = this.literalState | 0;
    let offsetState = this.offsetState | 0;
    let matchState = this.matchState | 0;
    let literalCell = 0;
    let offsetCell = 0;
    let matchCell = 0;
    let index = 0;
    for (; index < count && bit >= this.floor; index = (index + 1) | 0) {
      literalCell = cells[literalState];
      offsetCell = cells[offsetState];
      matchCell = cells[matchState];

      // The offset's extra bits come first, then the match length's, then the literal length's. A shift takes only the low
      // five bits of its count, so a cell is a count as it stands.
      const offsetBits = offsetCell & COUNT_MASK;
      bit = (bit - offsetBits) | 0;
      let extra = bitsAt(bit);
      if (offsetBits > MAX_READ) extra = (extra & 0xffff) | (bitsAt((bit + 16) | 0) << 16);
      const offsetValue = (extra & ~(-1 << offsetBits)) | (1 << offsetBits);

      bit = (bit - (matchCell & COUNT_MASK)) | 0;
      matchLengths[index] = bases[(matchCell >> SYMBOL_SHIFT) & SYMBOL_MASK] + (bitsAt(bit) & ~(-1 << matchCell));

      // The steps follow in the order literal length, match length, offset. Each load serves two fields.
      const literalStep = literalCell >> STEP_SHIFT;
      bit = (bit - ((literalCell + literalStep) & COUNT_MASK)) | 0;
      const literalBits = bitsAt(bit);
      const literalLength =
        (bases[(literalCell >> SYMBOL_SHIFT) & SYMBOL_MASK] + ((literalBits >> literalStep) & ~(-1 << literalCell))) |
        0;
      literalLengths[index] = literalLength;
      literalState = ((literalCell >>> NEXT_SHIFT) + (literalBits & ~(-1 << literalStep))) | 0;

      const matchStep = matchCell >> STEP_SHIFT;
      const offsetStep = offsetCell >> STEP_SHIFT;
      bit = (bit - ((matchStep + offsetStep) & COUNT_MASK)) | 0;
      const stepBits = bitsAt(bit);
      matchState = ((matchCell >>> NEXT_SHIFT) + ((stepBits >> offsetStep) & ~(-1 << matchStep))) | 0;
      offsetState = ((offsetCell >>> NEXT_SHIFT) + (stepBits & ~(-1 << offsetStep))) | 0;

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
    this.stepBits = ((literalCell >> STEP_SHIFT) + (matchCell >> STEP_SHIFT) + (offsetCell >> STEP_SHIFT)) & COUNT_MASK;
    return index === count;
  }
}
