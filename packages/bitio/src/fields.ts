/** For hot loops that keep their own bit position. */

/**
 * ⌈log₂ count⌉: the bits that tell `count` things apart.
 * @example
 * bitsFor(256); // 8
 */
export const bitsFor = (count: number): number => 32 - Math.clz32(count - 1);

/**
 * The `count` bits, 0 to 25, at a bit position, most significant first. The view needs three bytes of slack.
 * @example
 * const code = peekMsb(view, position, 12);
 */
export const peekMsb = (view: DataView, position: number, count: number): number =>
  (((view.getInt32(position >>> 3) << (position & 7)) >>> 1) >>> (31 - count)) | 0;

/**
 * How many bytes hold the bits before `position`.
 * @example
 * bytesFor(9); // 2
 */
export const bytesFor = (position: number): number => (position + 7) >>> 3;
