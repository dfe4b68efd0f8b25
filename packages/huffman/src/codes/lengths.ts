/** Optimal code lengths under a limit. */
import { scratch } from '@lz/core/internal';

const MAX_SHARED_SYMBOLS = 1 << 16;

/** The size is the alphabet's. */
const MEMORY = /* @__PURE__ */ scratch(
  (symbolCount) => ({ keys: new Float64Array(symbolCount), weights: new Int32Array(symbolCount) }),
  MAX_SHARED_SYMBOLS,
);

/** A key is a count times this, plus its symbol, so that sorting keys sorts by count and then by symbol. */
const MAX_SYMBOLS = 1 << 21;

/**
 * Huffman's algorithm in place (Moffat and Katajainen, 1995): turns ascending weights into their depths. The array
 * holds in turn the weights of inner nodes, their parents, their depths, and the depths of the leaves.
 */
function weightsToDepths(nodes: Int32Array, used: number): void {
  for (let made = 0, leaf = 0, inner = 0; made < used - 1; made++) {
    let weight = 0;
    for (let child = 0; child < 2; child++) {
      if (leaf < used && (inner === made || nodes[leaf] <= nodes[inner])) {
        weight += nodes[leaf++];
      } else {
        weight += nodes[inner];
        nodes[inner++] = made;
      }
    }
    nodes[made] = weight;
  }
  nodes[used - 2] = 0;
  for (let inner = used - 3; inner >= 0; inner--) nodes[inner] = nodes[nodes[inner]] + 1;
  for (let depth = 0, places = 1, inner = used - 2, leaf = used - 1; places > 0; depth++) {
    let innerHere = 0;
    for (; inner >= 0 && nodes[inner] === depth; inner--) innerHere++;
    for (; places > innerHere; places--) nodes[leaf--] = depth;
    places = innerHere * 2;
  }
}

/** Package-merge (Larmore and Hirschberg, 1990), for when Huffman's tree is too deep: leaves depths in `weights`. */
function limitDepths(keys: Float64Array, weights: Int32Array, used: number, maxLength: number): void {
  const leaves = [...keys.subarray(0, used)].map((key) => Math.floor(key / MAX_SYMBOLS));
  // Each level merges the leaves with the pairs of the level below. An item is its weight, plus a half for a pair.
  const levels: Float64Array[] = [];
  for (let pairs: number[] = []; levels.length < maxLength;) {
    const items = new Float64Array([...leaves, ...pairs]).sort();
    levels.push(items);
    pairs = [];
    for (let at = 1; at < items.length; at += 2) pairs.push(Math.floor(items[at - 1]) + Math.floor(items[at]) + 0.5);
  }
  weights.fill(0, 0, used);
  for (let chosen = 2 * used - 2, items; (items = levels.pop());) {
    let leafCount = 0;
    for (let at = 0; at < chosen; at++) if (items[at] % 1 === 0) weights[leafCount++]++;
    chosen = 2 * (chosen - leafCount);
  }
}

/**
 * Fills `lengths` with the code lengths, none above `maxLength`, that spend the fewest bits on `counts`. An unused
 * symbol gets 0, and a lone one 1. The counts must add up to less than 2^31, and at most 2^maxLength symbols may occur.
 * @returns How many symbols have a code.
 */
export function buildCodeLengths(
  counts: Int32Array,
  symbolCount: number,
  maxLength: number,
  lengths: Uint8Array,
): number {
  const { keys, weights } = MEMORY.fit(symbolCount);
  let used = 0;
  for (let symbol = 0; symbol < symbolCount; symbol++) {
    lengths[symbol] = 0;
    if (counts[symbol] > 0) keys[used++] = counts[symbol] * MAX_SYMBOLS + symbol;
  }
  keys.subarray(0, used).sort();
  for (let at = 0; at < used; at++) weights[at] = keys[at] / MAX_SYMBOLS;
  if (used > 1) weightsToDepths(weights, used);
  else weights[0] = 1;
  if (weights[0] > maxLength) limitDepths(keys, weights, used, maxLength);
  for (let at = 0; at < used; at++) lengths[keys[at] & (MAX_SYMBOLS - 1)] = weights[at];
  return used;
}

/** As `buildCodeLengths`, but with at least two codes, since many decoders refuse a code that is not complete. */
export function buildCompleteCode(
  counts: Int32Array,
  symbolCount: number,
  maxLength: number,
  lengths: Uint8Array,
): void {
  let used = buildCodeLengths(counts, symbolCount, maxLength, lengths);
  for (let symbol = 0; used < 2; symbol++) {
    if (lengths[symbol] === 0) used++;
    lengths[symbol] = 1;
  }
}
