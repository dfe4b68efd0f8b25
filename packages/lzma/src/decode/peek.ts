/**
 * Reads the next packet as the specification does, and changes nothing. No probability serves twice in a packet, so
 * none needs to adapt. Near the end of the input this tells whether the fast loop may take one more.
 */
import type { Input } from '@lz/core/internal';
import {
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
  MAX_PHASES,
  MIDDLE_TREES,
  MIN_MATCH,
  NEAR_TREES,
  PROBABILITY_BITS,
  REPEAT_LENGTHS,
  SHORT_LENGTHS,
  SHORT_LENGTH_BITS,
  SLOT_BITS,
  SLOT_TREES,
  TOP_SHIFT,
  slotTreeOf,
} from '../format.js';
import { TABLES, literalCoderOf, type Model } from '../model.js';
import type { RangeState } from './packets.js';
import type { Window } from './window.js';

/** A repeat is told by how many distances it passes over, from 0 to 3. */
export type PacketKind = 'literal' | 'match' | 'short repeat' | number;

export class Peek {
  /** The input's index after the packet. If it is past the input's end, the packet is not whole and all else is wrong. */
  end: number;
  readonly kind: PacketKind;
  private range: number;
  private code: number;
  private readonly source: Uint8Array;

  constructor({ range, code }: RangeState, model: Model, window: Window, input: Input) {
    this.end = input.pos;
    this.range = range >>> 0;
    this.code = code >>> 0;
    this.source = input.bytes;
    this.kind = this.packet(model, window);
  }

  private packet(model: Model, window: Window): PacketKind {
    const { state } = model;
    const phase = window.pos & model.phaseMask;
    if (!this.bit(IS_MATCH + state * MAX_PHASES + phase)) {
      this.literal(model, window);
      return 'literal';
    }
    if (!this.bit(IS_REPEAT + state)) {
      this.distance(this.length(MATCH_LENGTHS, phase));
      return 'match';
    }
    let passed = this.bit(IS_PAST_FIRST + state);
    if (passed && this.bit(IS_PAST_SECOND + state)) passed = 2 + this.bit(IS_PAST_THIRD + state);
    if (!passed && !this.bit(IS_LONG_REPEAT + state * MAX_PHASES + phase)) return 'short repeat';
    this.length(REPEAT_LENGTHS, phase);
    return passed;
  }

  private literal({ state, rep0, lc, literalPhaseMask }: Model, { bytes, pos, period }: Window): void {
    const literals = literalCoderOf(lc, literalPhaseMask, pos, bytes[pos - 1]);
    let agrees = state >= LITERAL_STATES;
    const expected = agrees ? bytes[pos - rep0 + (pos < rep0 ? period : 0)] : 0;
    for (let node = 1, place = 7; place >= 0; place--) {
      const expectedBit = (expected >> place) & 1;
      const bit = this.bit(literals + (agrees ? (1 + expectedBit) << 8 : 0) + node);
      agrees &&= bit === expectedBit;
      node = 2 * node + bit;
    }
  }

  private length(lengths: number, phase: number): number {
    const row = lengths + phase * SHORT_LENGTHS;
    if (!this.bit(lengths + IS_ABOVE_LOW)) return MIN_MATCH + this.tree(row + LOW_TREES, SHORT_LENGTH_BITS);
    if (!this.bit(lengths + IS_HIGH)) return FIRST_MIDDLE_LENGTH + this.tree(row + MIDDLE_TREES, SHORT_LENGTH_BITS);
    return FIRST_HIGH_LENGTH + this.tree(lengths + HIGH_TREE, HIGH_LENGTH_BITS);
  }

  private distance(length: number): void {
    const slot = this.tree(SLOT_TREES + (slotTreeOf(length) << SLOT_BITS), SLOT_BITS);
    const bitCount = (slot >> 1) - 1;
    if (slot >= FIRST_FAR_SLOT) {
      for (let count = ALIGN_BITS; count < bitCount; count++) {
        this.range >>>= 1;
        // By the difference's sign, as the fast loop has it. On damaged data a comparison could say otherwise.
        if (((this.code - this.range) | 0) >= 0) this.code -= this.range;
        this.normalize();
      }
      this.tree(ALIGN_TREE, ALIGN_BITS);
    } else if (slot >= FIRST_SPLIT_SLOT) {
      this.tree(NEAR_TREES + ((2 | (slot & 1)) << bitCount), bitCount);
    }
  }

  private tree(root: number, bitCount: number): number {
    let node = 1;
    for (let count = 0; count < bitCount; count++) node = 2 * node + this.bit(root + node);
    return node - (1 << bitCount);
  }

  private bit(index: number): number {
    const bound = (this.range >>> PROBABILITY_BITS) * TABLES.probabilities[index];
    const bit = this.code < bound ? 0 : 1;
    this.code -= bit * bound;
    this.range = bit ? this.range - bound : bound;
    this.normalize();
    return bit;
  }

  private normalize(): void {
    if (this.range >>> TOP_SHIFT > 0) return;
    this.range = (this.range << 8) >>> 0;
    this.code = ((this.code << 8) | this.source[this.end++]) >>> 0;
  }
}
