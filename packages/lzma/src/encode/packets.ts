/** The encoder's hot loop, which mirrors the decoder's. */
import {
  AFTER_ZERO,
  ALIGN_BITS,
  ALIGN_TREE,
  FIRST_FAR_SLOT,
  FIRST_HIGH_LENGTH,
  FIRST_MIDDLE_LENGTH,
  FIRST_SPLIT_SLOT,
  HIGH_LENGTH_BITS,
  HIGH_TREE,
  IS_ABOVE_LOW,
  IS_HIGH,
  IS_LONG_REPEAT,
  IS_MATCH,
  IS_PAST_FIRST,
  IS_PAST_SECOND,
  IS_PAST_THIRD,
  IS_REPEAT,
  LITERAL_STATES,
  LOW_TREES,
  MATCH_LENGTHS,
  MAX_PHASE_BITS,
  MIDDLE_TREES,
  MIN_MATCH,
  MOVE_BITS,
  NEAR_TREES,
  PROBABILITY_BITS,
  REPEAT_LENGTHS,
  SHORT_LENGTH_BITS,
  SLOT_BITS,
  SLOT_TREES,
  TOP_SHIFT,
  afterLiteral,
  afterMatch,
  afterRepeat,
  afterShortRepeat,
  slotOf,
  slotTreeOf,
} from '../format.js';
import { TABLES, literalCoderOf, type Model } from '../model.js';
import { PATH } from './path.js';
import type { RangeEncoder } from './range-encoder.js';
import type { Window } from './window.js';

/**
 * Encodes the packets of `PATH` from `next` to `last`, and moves the window's `pos`. It stops early once the range
 * encoder is full, or `pos` has reached `stop`.
 * @returns The first packet that is left.
 */
export function encodePackets(
  coder: RangeEncoder,
  model: Model,
  window: Window,
  next: number,
  last: number,
  stop: number,
): number {
  const { probabilities } = TABLES;
  const { lengths, distances } = PATH;
  const { digits } = coder;
  const { bytes } = window;
  let low = coder.low | 0;
  let range = coder.range | 0;
  let carry = coder.carry | 0;
  let count = coder.count | 0;
  let pos = window.pos | 0;
  let state = model.state | 0;

  // @inline
  const narrow = (skipped: number, width: number): void => {
    low = (low + skipped) | 0;
    carry |= +(low >>> 0 < skipped >>> 0);
    range = width;
    if (range >>> TOP_SHIFT === 0) {
      digits[count] = (carry << 8) | (low >>> TOP_SHIFT);
      count = (count + 1) | 0;
      carry = 0;
      low <<= 8;
      range <<= 8;
    }
  };

  // @inline
  const encodeBit = (index: number, bit: number): void => {
    const probability = probabilities[index];
    const bound = Math.imul(range >>> PROBABILITY_BITS, probability);
    const ones = (0 - bit) | 0;
    probabilities[index] = probability - ((probability - (AFTER_ZERO & ~ones)) >> MOVE_BITS);
    narrow(bound & ones, (bound + ((range - bound - bound) & ones)) | 0);
  };

  // The highest bit comes first, and the bits so far, behind a 1, are the node.
  // @inline
  const encodeTree = (tree: number, bitCount: number, value: number): void => {
    const leaf = (1 << bitCount) | value;
    for (let left = bitCount | 0; left > 0; left = (left - 1) | 0)
      encodeBit((tree + (leaf >> left)) | 0, (leaf >> (left - 1)) & 1);
  };

  next |= 0;
  for (; next < last && count <= coder.lastStart && pos < stop; next = (next + 1) | 0) {
    const length = lengths[next];
    const distance = distances[next];
    const rep0 = model.rep0 | 0;
    const phase = pos & model.phaseMask;
    const isMatch = (IS_MATCH + (state << MAX_PHASE_BITS) + phase) | 0;
    if (length === 1 && distance !== rep0) {
      encodeBit(isMatch, 0);
      const literals = literalCoderOf(model.lc, model.literalPhaseMask, pos, pos > 0 ? bytes[(pos - 1) | 0] : 0);
      if (state < LITERAL_STATES) {
        encodeTree(literals, 8, bytes[pos]);
      } else {
        let expected = bytes[(pos - rep0) | 0];
        // 0x100 for as long as the bits are the expected ones, and then 0.
        let agreeing = 0x100;
        for (let rest = bytes[pos] | 0x100; rest < 0x10000; agreeing &= ~(expected ^ rest)) {
          expected <<= 1;
          encodeBit((literals + agreeing + (expected & agreeing) + (rest >> 8)) | 0, (rest >> 7) & 1);
          rest <<= 1;
        }
      }
      state = afterLiteral(state);
      pos = (pos + 1) | 0;
      continue;
    }

    pos = (pos + length) | 0;
    encodeBit(isMatch, 1);
    const { rep1, rep2 } = model;
    const isRepeat = distance === rep0 || distance === rep1 || distance === rep2 || distance === model.rep3;
    encodeBit((IS_REPEAT + state) | 0, +isRepeat);
    if (distance === rep0) {
      encodeBit((IS_PAST_FIRST + state) | 0, 0);
      encodeBit((IS_LONG_REPEAT + (state << MAX_PHASE_BITS) + phase) | 0, +(length > 1));
      if (length === 1) {
        state = afterShortRepeat(state);
        continue;
      }
    } else {
      if (isRepeat) {
        encodeBit((IS_PAST_FIRST + state) | 0, 1);
        encodeBit((IS_PAST_SECOND + state) | 0, +(distance !== rep1));
        if (distance !== rep1) encodeBit((IS_PAST_THIRD + state) | 0, +(distance !== rep2));
      }
      if (distance !== rep1) {
        if (distance !== rep2) model.rep3 = rep2;
        model.rep2 = rep1;
      }
      model.rep1 = rep0;
      model.rep0 = distance;
    }

    const lengthCoder = isRepeat ? REPEAT_LENGTHS : MATCH_LENGTHS;
    let lengthTree = (lengthCoder + LOW_TREES + (phase << SHORT_LENGTH_BITS)) | 0;
    let lengthBits = SHORT_LENGTH_BITS;
    let shortest = MIN_MATCH;
    encodeBit((lengthCoder + IS_ABOVE_LOW) | 0, +(length >= FIRST_MIDDLE_LENGTH));
    if (length >= FIRST_MIDDLE_LENGTH) {
      encodeBit((lengthCoder + IS_HIGH) | 0, +(length >= FIRST_HIGH_LENGTH));
      if (length >= FIRST_HIGH_LENGTH) {
        lengthTree = (lengthCoder + HIGH_TREE) | 0;
        lengthBits = HIGH_LENGTH_BITS;
        shortest = FIRST_HIGH_LENGTH;
      } else {
        lengthTree = (lengthTree + (MIDDLE_TREES - LOW_TREES)) | 0;
        shortest = FIRST_MIDDLE_LENGTH;
      }
    }
    encodeTree(lengthTree, lengthBits, (length - shortest) | 0);
    if (isRepeat) {
      state = afterRepeat(state);
      continue;
    }

    state = afterMatch(state);
    const coded = (distance - 1) | 0;
    const slot = slotOf(coded);
    encodeTree((SLOT_TREES + (slotTreeOf(length) << SLOT_BITS)) | 0, SLOT_BITS, slot);
    if (slot < FIRST_SPLIT_SLOT) continue;
    let lowBits = ((slot >> 1) - 1) | 0;
    let lowTree = ALIGN_TREE;
    if (slot < FIRST_FAR_SLOT) lowTree = (NEAR_TREES + ((coded >> lowBits) << lowBits)) | 0;
    else {
      do {
        lowBits = (lowBits - 1) | 0;
        const half = range >>> 1;
        narrow(half & (0 - ((coded >> lowBits) & 1)), half | 0);
      } while (lowBits > ALIGN_BITS);
    }
    // The lowest bit comes first.
    for (let place = 0, node = 1; place < lowBits; place = (place + 1) | 0) {
      const digit = (coded >> place) & 1;
      encodeBit((lowTree + node) | 0, digit);
      node = (node << 1) | digit;
    }
  }

  coder.low = low;
  coder.range = range;
  coder.carry = carry;
  coder.count = count;
  window.pos = pos;
  model.state = state;
  return next;
}
