/** For naive reference coders. */

/** One character a byte, so that phrases can be strings. */
export const latin1 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('latin1');

/** The longest match at `pos`, the nearest on a tie, by trying every distance. */
export function naiveMatch(
  data: Uint8Array,
  pos: number,
  window: number,
  maxLength: number,
): { distance: number; length: number } {
  let best = { distance: 0, length: 0 };
  for (let distance = 1; distance <= Math.min(pos, window) && best.length < maxLength; distance++) {
    let length = 0;
    while (length < maxLength && data[pos + length] === data[pos + length - distance]) length++;
    if (length > best.length) best = { distance, length };
  }
  return best;
}

/** Of the phrases with their times of last use, the least recently used that is no prefix of another, nor `spared`. */
export function naiveVictim(lastUse: Map<string, number>, spared: string): string | undefined {
  const prefixes = new Set([...lastUse.keys()].map((phrase) => phrase.slice(0, -1)));
  const leaves = [...lastUse].filter(([phrase]) => !prefixes.has(phrase) && phrase !== spared);
  return leaves.sort((a, b) => a[1] - b[1])[0]?.[0];
}

/** Reads symbols of the canonical code with these lengths, a bit at a time. */
export function naivePrefixReader(read: (width: number) => number, lengths: number[]): () => number {
  const order = [...lengths.keys()]
    .filter((symbol) => lengths[symbol] > 0)
    .sort((a, b) => lengths[a] - lengths[b] || a - b);
  const symbols = new Map<string, number>();
  let fraction = 0;
  for (const symbol of order) {
    symbols.set((fraction * 2 ** lengths[symbol]).toString(2).padStart(lengths[symbol], '0'), symbol);
    fraction += 2 ** -lengths[symbol];
  }
  return () => {
    let bits = '';
    while (!symbols.has(bits) && bits.length < 32) bits += read(1);
    return symbols.get(bits) ?? -1;
  };
}

/** Reads what `writeLengthList` of @lz/huffman writes. */
export function naiveLengthList(read: (width: number) => number, count: number): number[] {
  return Array.from(
    { length: count },
    naivePrefixReader(
      read,
      Array.from({ length: 25 }, () => read(3)),
    ),
  );
}
