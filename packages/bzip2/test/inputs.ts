import { seededRandom } from '@lz/testkit';

/**
 * Data whose every block holds the 48-bit block mark a second time: the map of the bytes in use has sixteen bits for
 * each range of bytes, and the first three ranges here spell it.
 */
export function withFalseMarks(length) {
  const bytes = [...(0x314159265359).toString(2).padStart(48, '0')].flatMap((bit, byte) => (bit === '1' ? [byte] : []));
  const random = seededRandom(4);
  let index = 0;
  // No byte repeats, since a run would add its count to the map.
  return new Uint8Array(length).map(() => bytes[(index = (index + 1 + random(bytes.length - 1)) % bytes.length)]);
}

export const countMarks = (file) =>
  [...file]
    .map((byte) => byte.toString(2).padStart(8, '0'))
    .join('')
    .split((0x314159265359).toString(2).padStart(48, '0')).length - 1;
