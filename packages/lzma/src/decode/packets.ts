/** The decoder's fast loop. `peek.ts` reads the same packets plainly. */
import type { Input } from '@lz/core/internal';
import { copyMatch } from '@lz/matchfinder/internal';
import {
  AFTER_ZERO,
  ALIGN_BITS,
  ALIGN_TREE,
  CERTAIN,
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
  SHORT_LENGTHS,
  SHORT_LENGTH_BITS,
  SLOT_BITS,
  SLOT_TREES,
  TOP_SHIFT,
  afterLiteral,
  afterMatch,
  afterRepeat,
  afterShortRepeat,
  slotTreeOf,
} from '../format.js';
import { TABLES, literalCoderOf, type Model } from '../model.js';
import type { Window } from './window.js';

/** Both are unsigned, and kept as signed 32-bit integers. */
export interface RangeState {
  range: number;
  code: number;
}

/** What `decodePackets` returns, if not a marker's length. */
export const GOES_ON = 0;
export const BAD_DISTANCE = -1;

/**
 * Decodes packets that start before `stop` in the window, and at or before `lastStart` in the input. The caller
 * vouches that each of those is whole.
 */
export function decodePackets(
  coder: RangeState,
  model: Model,
  window: Window,
  input: Input,
  stop: number,
  lastStart: number,
): number {
  const { probabilities } = TABLES;
  const source = input.bytes;
  const { bytes, view } = window;
  const lc = model.lc | 0;
  const literalPhaseMask = model.literalPhaseMask | 0;
  const phaseMask = model.phaseMask | 0;
  let range = coder.range | 0;
  let code = coder.code | 0;
  let at = input.pos | 0;
  let pos = window.pos | 0;
  let state = model.state | 0;
  let rep0 = model.rep0 | 0;
  let status = GOES_ON;
  /** The last bit of `decodeFlag`, which TypeScript does not see change. */
  let isSet = false as boolean;
  /** The last bit of `decodeDigit`, in all 32 places. */
  let ones = 0;
  let node = 1;

  // @inline
  const normalize = (): void => {
    if (range >>> TOP_SHIFT === 0) {
      range <<= 8;
      code = (code << 8) | source[at];
      at = (at + 1) | 0;
    }
  };

  // For a bit that the code branches on anyway.
  // @inline
  const decodeFlag = (index: number): void => {
    const probability = probabilities[index];
    const bound = Math.imul(range >>> PROBABILITY_BITS, probability);
    if (code >>> 0 < bound >>> 0) {
      range = bound;
      probabilities[index] = probability + ((CERTAIN - probability) >> MOVE_BITS);
      normalize();
      isSet = false;
    } else {
      range = (range - bound) | 0;
      code = (code - bound) | 0;
      probabilities[index] = probability - (probability >> MOVE_BITS);
      normalize();
      isSet = true;
    }
  };

  // For a bit of a tree, which moves `node` to a child. A processor could not guess it, so it takes no branch.
  // @inline
  const decodeDigit = (tree: number): void => {
    const index = (tree + node) | 0;
    const probability = probabilities[index];
    const bound = Math.imul(range >>> PROBABILITY_BITS, probability);
    ones = (0 - +(code >>> 0 >= bound >>> 0)) | 0;
    code = (code - (bound & ones)) | 0;
    range = (bound + ((range - bound - bound) & ones)) | 0;
    probabilities[index] = probability - ((probability - (AFTER_ZERO & ~ones)) >> MOVE_BITS);
    node = ((node << 1) - ones) | 0;
    normalize();
  };

  stop |= 0;
  lastStart |= 0;
  while (pos < stop && at <= lastStart) {
    const phase = pos & phaseMask;
    decodeFlag((IS_MATCH + (state << MAX_PHASE_BITS) + phase) | 0);
    if (!isSet) {
      const literals = literalCoderOf(lc, literalPhaseMask, pos, bytes[(pos - 1) | 0]);
      node = 1;
      if (state < LITERAL_STATES) {
        do decodeDigit(literals);
        while (node < 0x100);
      } else {
        const from = (pos - rep0) | 0;
        let expected = bytes[(from + (window.period & (from >> 31))) | 0];
        // 0x100 for as long as the bits are the expected ones, and then 0.
        let agreeing = 0x100;
        do {
          expected <<= 1;
          const expectedBit = expected & agreeing;
          decodeDigit((literals + agreeing + expectedBit) | 0);
          agreeing &= ~(expectedBit ^ ones);
        } while (node < 0x100);
      }
      bytes[pos] = node;
      pos = (pos + 1) | 0;
      state = afterLiteral(state);
      continue;
    }

    let lengths = MATCH_LENGTHS;
    let length = 0;
    decodeFlag((IS_REPEAT + state) | 0);
    if (isSet) {
      lengths = REPEAT_LENGTHS;
      decodeFlag((IS_PAST_FIRST + state) | 0);
      if (isSet) {
        let distance = model.rep1;
        decodeFlag((IS_PAST_SECOND + state) | 0);
        if (isSet) {
          distance = model.rep2;
          decodeFlag((IS_PAST_THIRD + state) | 0);
          if (isSet) {
            distance = model.rep3;
            model.rep3 = model.rep2;
          }
          model.rep2 = model.rep1;
        }
        model.rep1 = rep0;
        rep0 = distance | 0;
      } else {
        decodeFlag((IS_LONG_REPEAT + (state << MAX_PHASE_BITS) + phase) | 0);
        if (!isSet) length = 1;
      }
      state = length === 1 ? afterShortRepeat(state) : afterRepeat(state);
    }

    if (length === 0) {
      let lengthTree = (lengths + LOW_TREES + (phase << SHORT_LENGTH_BITS)) | 0;
      let leaves = SHORT_LENGTHS;
      length = MIN_MATCH;
      decodeFlag((lengths + IS_ABOVE_LOW) | 0);
      if (isSet) {
        decodeFlag((lengths + IS_HIGH) | 0);
        if (isSet) {
          lengthTree = (lengths + HIGH_TREE) | 0;
          leaves = 1 << HIGH_LENGTH_BITS;
          length = FIRST_HIGH_LENGTH;
        } else {
          lengthTree = (lengthTree + (MIDDLE_TREES - LOW_TREES)) | 0;
          length = FIRST_MIDDLE_LENGTH;
        }
      }
      node = 1;
      do decodeDigit(lengthTree);
      while (node < leaves);
      length = (length + node - leaves) | 0;
    }

    if (lengths === MATCH_LENGTHS) {
      const slots = (SLOT_TREES + (slotTreeOf(length) << SLOT_BITS)) | 0;
      node = 1;
      do decodeDigit(slots);
      while (node < 1 << SLOT_BITS);
      const slot = (node - (1 << SLOT_BITS)) | 0;
      let coded = slot;
      if (slot >= FIRST_SPLIT_SLOT) {
        let bitCount = ((slot >> 1) - 1) | 0;
        let lowTree = ALIGN_TREE;
        coded = 2 | (slot & 1);
        if (slot < FIRST_FAR_SLOT) {
          lowTree = (NEAR_TREES + (coded << bitCount)) | 0;
        } else {
          do {
            range >>>= 1;
            code = (code - range) | 0;
            const isZero = code >> 31;
            code = (code + (range & isZero)) | 0;
            coded = ((coded << 1) + 1 + isZero) | 0;
            normalize();
            bitCount = (bitCount - 1) | 0;
          } while (bitCount > ALIGN_BITS);
        }
        coded <<= bitCount;
        // The lowest bit comes first.
        node = 1;
        for (let bit = 1; bit < 1 << bitCount; bit <<= 1) {
          decodeDigit(lowTree);
          coded |= bit & ones;
        }
      }
      if (coded === -1) {
        status = length;
        break;
      }
      model.rep3 = model.rep2;
      model.rep2 = model.rep1;
      model.rep1 = rep0;
      rep0 = (coded + 1) | 0;
      state = afterMatch(state);
    }

    const from = (pos - rep0) | 0;
    if (rep0 >>> 0 > window.reach || from < window.origin) {
      status = BAD_DISTANCE;
      break;
    }
    if (from >= 0) {
      copyMatch(view, pos, rep0, length);
    } else {
      const lapBefore = (from + window.period) | 0;
      for (let done = 0; done < length; done = (done + 4) | 0)
        view.setInt32((pos + done) | 0, view.getInt32((lapBefore + done) | 0, true), true);
    }
    pos = (pos + length) | 0;
  }

  coder.range = range;
  coder.code = code;
  input.pos = at;
  window.pos = pos;
  model.state = state;
  model.rep0 = rep0;
  return status;
}
