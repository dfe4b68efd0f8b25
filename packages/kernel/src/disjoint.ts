import { FIRST_FREE } from './layout.js';

/**
 * Returns its argument: a view for each region of a kernel's memory that is in use at one time. A view that passes the end
 * of its buffer has already thrown when it was made.
 * @throws RangeError if two regions overlap, or one starts before `FIRST_FREE`.
 */
export function disjoint<Views extends Record<string, ArrayBufferView>>(views: Views): Views {
  let [lastName, lastEnd] = ['what all kernels share', FIRST_FREE];
  for (const [name, view] of Object.entries(views).sort(([, left], [, right]) => left.byteOffset - right.byteOffset)) {
    if (view.byteOffset < lastEnd) throw new RangeError(`${name} overlaps ${lastName}`);
    [lastName, lastEnd] = [name, view.byteOffset + view.byteLength];
  }
  return views;
}
