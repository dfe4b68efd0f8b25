/** What each packet would cost with the present probabilities. Prices are integers, in 64ths of a bit. */
import { lookup, scratch } from '@lz/core/internal';
import {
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
  LOW_TREES,
  MATCH_LENGTHS,
  MAX_PHASES,
  MIDDLE_TREES,
  MIN_MATCH,
  NEAR_DISTANCES,
  NEAR_TREES,
  PROBABILITY_BITS,
  REPEAT_LENGTHS,
  SHORT_LENGTHS,
  SHORT_LENGTH_BITS,
  SLOT_BITS,
  SLOT_TREES,
  SLOT_TREE_COUNT,
  slotOf,
} from '../format.js';
import { TABLES } from '../model.js';

export const PRICE_BITS = 6;
/** Probabilities that differ only in this many low bits have one price. */
const COARSE_BITS = 2;

/** log2 of `value`, in 64ths, rounded down. Squaring a number doubles its logarithm, and so gives a bit a turn. */
function logarithm(value: number): number {
  let result = 31 - Math.clz32(value);
  let mantissa = value << (15 - result);
  for (let bit = 0; bit < PRICE_BITS; bit++) {
    mantissa = Math.imul(mantissa, mantissa) >>> 15;
    const passedTwo = mantissa >> 16;
    mantissa >>= passedTwo;
    result = 2 * result + passedTwo;
  }
  return result;
}

const BITS = /* @__PURE__ */ lookup(() => ({
  prices: new Uint16Array(CERTAIN >> COARSE_BITS).map(
    (_, index) => (PROBABILITY_BITS << PRICE_BITS) - logarithm((2 * index + 1) << (COARSE_BITS - 1)),
  ),
}));

export const zeroPrice = (index: number): number => BITS.prices[TABLES.probabilities[index] >> COARSE_BITS];
export const onePrice = (index: number): number =>
  BITS.prices[(TABLES.probabilities[index] ^ (CERTAIN - 1)) >> COARSE_BITS];

/** The nice length, which no priced length passes, is below 2 to this power. */
export const LENGTH_ROW_BITS = 7;
const LENGTH_ROWS = MAX_PHASES << LENGTH_ROW_BITS;

/** These are worked out now and then, since probabilities move slowly. */
export const PRICES = /* @__PURE__ */ scratch(() => ({
  /** By phase and length. */
  matchLengths: new Int32Array(LENGTH_ROWS),
  repeatLengths: new Int32Array(LENGTH_ROWS),
  /** These two are by slot or coded distance, and then by slot tree. A far slot's price has its direct bits. */
  slots: new Int32Array(SLOT_TREE_COUNT << SLOT_BITS),
  nearDistances: new Int32Array(SLOT_TREE_COUNT * NEAR_DISTANCES),
  alignments: new Int32Array(1 << ALIGN_BITS),
  /** The price of the way to each node of the last tree that was walked. */
  ways: new Int32Array(2 << HIGH_LENGTH_BITS),
}));

/** The price of `byte` from the literal coder at `literals`. @param agreeing 0x100 if there is an `expected` byte, else 0. */
export function literalPrice(literals: number, byte: number, expected: number, agreeing: number): number {
  const { probabilities } = TABLES;
  const { prices } = BITS;
  let price = 0;
  for (let rest = byte | 0x100; rest < 0x10000; agreeing &= ~(expected ^ rest)) {
    expected <<= 1;
    const probability = probabilities[(literals + agreeing + (expected & agreeing) + (rest >> 8)) | 0];
    price = (price + prices[(probability ^ (((rest << 24) >> 31) & (CERTAIN - 1))) >> COARSE_BITS]) | 0;
    rest <<= 1;
  }
  return price;
}

/** Prices a tree's first `count` leaves, which are then in `ways` from `1 << bitCount` on. */
function walkTree(tree: number, bitCount: number, count: number, rootPrice: number): void {
  const { ways } = PRICES;
  ways[1] = rootPrice;
  for (let level = 0; level < bitCount; level++) {
    const last = (1 << level) + ((count - 1) >> (bitCount - level));
    for (let node = 1 << level; node <= last; node++) {
      ways[2 * node] = ways[node] + zeroPrice(tree + node);
      ways[2 * node + 1] = ways[node] + onePrice(tree + node);
    }
  }
}

function priceLengths(table: Int32Array, coder: number, phaseCount: number, niceLength: number): void {
  const { ways } = PRICES;
  const aboveLow = onePrice(coder + IS_ABOVE_LOW);
  const highCount = Math.max(1, niceLength + 1 - FIRST_HIGH_LENGTH);
  walkTree(coder + HIGH_TREE, HIGH_LENGTH_BITS, highCount, aboveLow + onePrice(coder + IS_HIGH));
  for (let phase = 0; phase < phaseCount; phase++) {
    const row = phase << LENGTH_ROW_BITS;
    const trees = coder + phase * SHORT_LENGTHS;
    // The short trees are walked in the first nodes, which leaves the high tree's leaves as they are.
    for (let leaf = 0; leaf < highCount; leaf++)
      table[row + FIRST_HIGH_LENGTH + leaf] = ways[(1 << HIGH_LENGTH_BITS) + leaf];
    walkTree(trees + LOW_TREES, SHORT_LENGTH_BITS, SHORT_LENGTHS, zeroPrice(coder + IS_ABOVE_LOW));
    for (let leaf = 0; leaf < SHORT_LENGTHS; leaf++) table[row + MIN_MATCH + leaf] = ways[SHORT_LENGTHS + leaf];
    walkTree(trees + MIDDLE_TREES, SHORT_LENGTH_BITS, SHORT_LENGTHS, aboveLow + zeroPrice(coder + IS_HIGH));
    for (let leaf = 0; leaf < SHORT_LENGTHS; leaf++)
      table[row + FIRST_MIDDLE_LENGTH + leaf] = ways[SHORT_LENGTHS + leaf];
  }
}

/** For a tree that takes the lowest bit first. */
function reversedPrice(tree: number, bitCount: number, value: number): number {
  let price = 0;
  for (let place = 0, node = 1; place < bitCount; place++) {
    const bit = (value >> place) & 1;
    price += bit ? onePrice(tree + node) : zeroPrice(tree + node);
    node = 2 * node + bit;
  }
  return price;
}

function priceDistances(slotCount: number): void {
  const { slots, nearDistances, alignments, ways } = PRICES;
  for (let tree = 0; tree < SLOT_TREE_COUNT; tree++) {
    walkTree(SLOT_TREES + (tree << SLOT_BITS), SLOT_BITS, slotCount, 0);
    for (let slot = 0; slot < slotCount; slot++) {
      const directBits = slot < FIRST_FAR_SLOT ? 0 : (slot >> 1) - 1 - ALIGN_BITS;
      slots[slot * SLOT_TREE_COUNT + tree] = ways[(1 << SLOT_BITS) + slot] + (directBits << PRICE_BITS);
    }
  }
  for (let coded = 0; coded < NEAR_DISTANCES; coded++) {
    const slot = slotOf(coded);
    const lowBits = slot < FIRST_SPLIT_SLOT ? 0 : (slot >> 1) - 1;
    const lowPrice = reversedPrice(NEAR_TREES + ((coded >> lowBits) << lowBits), lowBits, coded);
    for (let tree = 0; tree < SLOT_TREE_COUNT; tree++)
      nearDistances[coded * SLOT_TREE_COUNT + tree] = slots[slot * SLOT_TREE_COUNT + tree] + lowPrice;
  }
  for (let low = 0; low < 1 << ALIGN_BITS; low++) alignments[low] = reversedPrice(ALIGN_TREE, ALIGN_BITS, low);
}

/** Works `PRICES` out afresh. */
export function updatePrices(phaseCount: number, niceLength: number, maxDistance: number): void {
  priceLengths(PRICES.matchLengths, MATCH_LENGTHS, phaseCount, niceLength);
  priceLengths(PRICES.repeatLengths, REPEAT_LENGTHS, phaseCount, niceLength);
  priceDistances(slotOf(maxDistance) + 1);
}
