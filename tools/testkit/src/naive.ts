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
