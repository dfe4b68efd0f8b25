/** How this package's method is known. The codec and `facts.ts` both take it from here. */

export const ZSTD_NAME = 'zstd';
export const ZSTD_EXTENSION = '.zst';
export const ZSTD_MAGIC = [0x28, 0xb5, 0x2f, 0xfd];

/** The magic's first byte is this plus the minor version, from 0.2 until the format was fixed in 0.8. */
const VERSION_BASE = 0x20;
const FIXED_VERSION = 8;
const FIRST_MAGIC = [0xfd, 0x2f, 0xb5, 0x1e];

/** The minor version of the format whose magic starts with this byte, if it is one from before 0.8. */
export function oldVersionOf(first: number): number | undefined {
  if (first === FIRST_MAGIC[0]) return 1;
  return first > VERSION_BASE + 1 && first < VERSION_BASE + FIXED_VERSION ? first - VERSION_BASE : undefined;
}

/** The magic that a frame of any version must have, if it starts with this byte. */
export function magicOf(first: number): readonly number[] {
  const version = oldVersionOf(first);
  return !version ? ZSTD_MAGIC : version === 1 ? FIRST_MAGIC : [first, ...ZSTD_MAGIC.slice(1)];
}
