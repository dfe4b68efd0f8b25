import { crc32 } from '@lz/core';
import { join, noise, seededRandom, text } from '@lz/testkit';

export const BRANCH_FILTERS = ['x86', 'powerpc', 'ia64', 'arm', 'armthumb', 'sparc', 'arm64', 'riscv'];

/** The bytes that each processor's calls are told by. */
const TELLING_BYTES = {
  x86: [0xe8, 0xe9, 0, 0xff, 0, 0xff],
  powerpc: [0x48, 0x4b, 1, 5],
  ia64: [0x10, 0x12, 0x16, 0x18, 0x1c, 0, 0, 0, 0x50, 0x28, 0x14],
  arm: [0xeb],
  armthumb: [0xf0, 0xf7, 0xf8, 0xff],
  sparc: [0x40, 0x7f, 0, 0xff],
  arm64: [0x94, 0x97, 0x90, 0xb0, 0xf0, 0, 0xff],
  riscv: [0xef, 0x17, 0x97, 0x31, 0, 2, 0x80, 0xe7, 0x83, 3],
};

/** Noise that is so thick with a processor's calls that they overlap in every way. */
export function programFor(filter, length) {
  const [random, bytes] = [seededRandom(length), TELLING_BYTES[filter]];
  return noise(length).map((byte) => (random(4) ? bytes[random(bytes.length)] : byte));
}

/** Makes stored chunks of LZMA2, and then matches that reach over them. */
export const textNoiseText = () => join(text(50_000), noise(300_000), text(50_000));

export const word = (value) => [0, 8, 16, 24].map((shift) => (value >>> shift) & 255);

/** An xz file with its first block header changed, and that header's CRC made right. */
export function withBlockHeader(file, change) {
  const copy = file.slice();
  const fields = copy.subarray(12, 12 + 4 * copy[12]);
  change(fields);
  copy.set(word(crc32(fields)), 12 + fields.length);
  return copy;
}
