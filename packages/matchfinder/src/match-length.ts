/**
 * How many bytes, up to `maxLength`, are the same at `pos` and `earlier`. It compares four at a time, so the view must
 * have four bytes of slack after `pos + maxLength`.
 */
export const matchLength = (view: DataView, pos: number, earlier: number, maxLength: number): number => {
  let length = 0;
  do {
    const difference = view.getInt32((pos + length) | 0, true) ^ view.getInt32((earlier + length) | 0, true);
    if (difference !== 0) {
      length = (length + ((31 - Math.clz32(difference & (0 - difference))) >> 3)) | 0;
      break;
    }
    length = (length + 4) | 0;
  } while (length < maxLength);
  return length < maxLength ? length : maxLength;
};
