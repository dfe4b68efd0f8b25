/** Sizes of 64 bits, with their lowest byte first. One past 2^53 is rounded, and still equals no real size. */

export const readSize = (view: DataView, at: number): number =>
  view.getUint32(at, true) + view.getUint32(at + 4, true) * 2 ** 32;

export function writeSize(view: DataView, at: number, size: number): void {
  view.setUint32(at, size, true);
  view.setUint32(at + 4, Math.floor(size / 2 ** 32), true);
}
