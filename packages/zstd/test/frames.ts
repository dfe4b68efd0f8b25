/** Frames that no tool writes. */
import { join } from '@lz/testkit';

export const MAGIC = [0x28, 0xb5, 0x2f, 0xfd];

const block = (type, size, content) => (isLast) =>
  join([(size << 3) | (type << 1) | isLast, size >> 5, size >> 13], content);

export const raw = (bytes) => block(0, bytes.length, bytes);
export const repeated = (byte, count) => block(1, count, [byte]);
export const compressed = (bytes) => block(2, bytes.length, bytes);

/** With no size and no checksum, and by default a window of 1 KiB. */
export const frameOf = (blocks, windowByte = 0) =>
  join(MAGIC, [0, windowByte], ...blocks.map((make, index) => make(index === blocks.length - 1)));

/** A backward stream, whose marker is the number's top bit. */
export const streamOf = (number) => Buffer.from(number.toString(16).replace(/^.(..)*$/, '0$&'), 'hex').reverse();

/** A block of up to 15 raw literals, and one match of 3 to 34 bytes after them. Its three tables have one symbol each. */
export function oneMatch(literals, length, offsetValue) {
  // The stream is then the offset's extra bits below a 1, which is just the offset value.
  const stream = streamOf(offsetValue);
  return compressed(
    join(
      [literals.length << 3],
      literals,
      [1, 0x54, literals.length, Math.floor(Math.log2(offsetValue)), length - 3],
      stream,
    ),
  );
}

export const skippable = (content, low = 0) => join([0x50 + low, 0x2a, 0x4d, 0x18, content.length, 0, 0, 0], content);
