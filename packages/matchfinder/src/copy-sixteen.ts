function copyWords(source: DataView, from: number, target: DataView, to: number): void {
  for (let done = 0; done < 16; done += 4) target.setInt32(to + done, source.getInt32(from + done, true), true);
}

/**
 * Copies 16 bytes that do not overlap their copy. A double is JavaScript's widest move, and keeps its bits unless it is
 * a NaN, which an engine may replace with another.
 */
export const copySixteen = (source: DataView, from: number, target: DataView, to: number): void => {
  const first = source.getFloat64(from, true);
  const second = source.getFloat64((from + 8) | 0, true);
  if (first !== first || second !== second) return copyWords(source, from, target, to);
  target.setFloat64(to, first, true);
  target.setFloat64((to + 8) | 0, second, true);
};
