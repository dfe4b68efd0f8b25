/** Copies `length` bytes to `out` from `distance` before it, where they may overlap. It may write up to 15 bytes more. */
export const copyMatch = (view: DataView, out: number, distance: number, length: number): void => {
  const end = (out + length) | 0;
  let from = (out - distance) | 0;
  if (distance >= 4) {
    do {
      view.setInt32(out, view.getInt32(from, true), true);
      view.setInt32((out + 4) | 0, view.getInt32((from + 4) | 0, true), true);
      view.setInt32((out + 8) | 0, view.getInt32((from + 8) | 0, true), true);
      view.setInt32((out + 12) | 0, view.getInt32((from + 12) | 0, true), true);
      out = (out + 16) | 0;
      from = (from + 16) | 0;
    } while (out < end);
    return;
  }
  // The period, repeated to fill a word. One of three bytes comes round again after three.
  const period = view.getInt32(from, true) & ~(-1 << (distance << 3));
  const word = Math.imul(period, distance === 1 ? 0x01010101 : distance === 2 ? 0x10001 : 0x1000001);
  for (const step = distance === 3 ? 3 : 4; out < end; out = (out + step) | 0) view.setInt32(out, word, true);
};
