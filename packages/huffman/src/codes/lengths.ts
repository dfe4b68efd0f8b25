/** Optimal code lengths under a limit. */

/** Working memory, shared by all calls and grown to the largest alphabet. */
let symbols = /* @__PURE__ */ new Int32Array(0);
let weights = /* @__PURE__ */ new Int32Array(0);
const BUCKET_STARTS = /* @__PURE__ */ new Int32Array(64);

/** Below this many symbols, insertion beats the radix passes. */
const FEW_SYMBOLS = 24;

/** Sorts `symbols[0, used)` by count, and equal counts by symbol. `weights` is its spare room. */
function sortByCount(counts: Int32Array, used: number, countBits: number): void {
  if (used < FEW_SYMBOLS) {
    for (let next = 1; next < used; next++) {
      const symbol = symbols[next];
      let at = next;
      for (; at > 0 && counts[symbols[at - 1]] > counts[symbol]; at--) symbols[at] = symbols[at - 1];
      symbols[at] = symbol;
    }
    return;
  }
  for (let shift = 0; shift < countBits; shift += 6) {
    const from = symbols;
    const to = weights;
    BUCKET_STARTS.fill(0);
    for (let at = 0; at < used; at++) BUCKET_STARTS[(counts[from[at]] >> shift) & 63]++;
    for (let bucket = 0, start = 0; bucket < 64; bucket++) {
      const size = BUCKET_STARTS[bucket];
      BUCKET_STARTS[bucket] = start;
      start += size;
    }
    for (let at = 0; at < used; at++) to[BUCKET_STARTS[(counts[from[at]] >> shift) & 63]++] = from[at];
    symbols = to;
    weights = from;
  }
}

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
function limitDepths(counts: Int32Array, used: number, maxLength: number): void {
  const width = 2 * used - 2;
  const isLeaf = new Uint8Array(maxLength * width);
  let below = new Float64Array(width);
  let row = new Float64Array(width);
  for (let level = 0, belowLength = 0; level < maxLength; level++) {
    // Each level merges the leaves with the pairs of the level below.
    let length = 0;
    for (let leaf = 0, pair = 0; length < width && (leaf < used || pair + 1 < belowLength); length++) {
      const paired = pair + 1 < belowLength ? below[pair] + below[pair + 1] : Infinity;
      if (leaf < used && counts[symbols[leaf]] <= paired) {
        row[length] = counts[symbols[leaf++]];
        isLeaf[level * width + length] = 1;
      } else {
        row[length] = paired;
        pair += 2;
      }
    }
    [below, row, belowLength] = [row, below, length];
  }
  weights.fill(0, 0, used);
  for (let level = maxLength - 1, chosen = width; level >= 0; level--) {
    let leaves = 0;
    for (let at = 0; at < chosen; at++) leaves += isLeaf[level * width + at];
    for (let leaf = 0; leaf < leaves; leaf++) weights[leaf]++;
    chosen = 2 * (chosen - leaves);
  }
}

/**
 * Fills `lengths` with the code lengths, none above `maxLength`, that spend the fewest bits on `counts`. An unused
 * symbol gets 0, and a lone one 1. The counts must add up to less than 2^31.
 * @returns How many symbols have a code.
 */
export function buildCodeLengths(
  counts: Int32Array,
  symbolCount: number,
  maxLength: number,
  lengths: Uint8Array,
): number {
  if (symbols.length < symbolCount) {
    symbols = new Int32Array(symbolCount);
    weights = new Int32Array(symbolCount);
  }
  const found = symbols;
  let used = 0;
  let allCounts = 0;
  for (let symbol = 0; symbol < symbolCount; symbol++) {
    const count = counts[symbol];
    lengths[symbol] = 0;
    found[used] = symbol;
    used += -count >>> 31;
    allCounts |= count;
  }
  if (used < 2) {
    if (used === 1) lengths[found[0]] = 1;
    return used;
  }
  if (used > 1 << maxLength) throw new RangeError(`maxLength ${maxLength} is too small for ${used} symbols`);
  sortByCount(counts, used, 32 - Math.clz32(allCounts));
  for (let at = 0; at < used; at++) weights[at] = counts[symbols[at]];
  weightsToDepths(weights, used);
  if (weights[0] > maxLength) limitDepths(counts, used, maxLength);
  for (let at = 0; at < used; at++) lengths[symbols[at]] = weights[at];
  return used;
}
