/** The functions of the one window that all their callers share. It is made on first use, and no codec touches it. */
import { LinkedWindow } from '../linked-window.js';
import { HASH_BITS, WINDOW_CAPACITY } from '../window.js';

let made: LinkedWindow | undefined;
let owner: object | undefined;

const shared = (): LinkedWindow => (made ??= new LinkedWindow(WINDOW_CAPACITY, HASH_BITS));

/** The window's bytes. */
export const windowBytes = (): Uint8Array => shared().tables.bytes;
/** The same, for reading words. */
export const windowWords = (): DataView => shared().tables.words;
/** Links by the first four bytes. */
export const windowLinks = (): Uint16Array => shared().tables.links;
/** Links by the first three bytes. */
export const windowShortLinks = (): Uint16Array => shared().tables.shortLinks;

/** Empties the window, for `newOwner`. */
export function claimWindow(newOwner: object): void {
  shared().clear();
  owner = newOwner;
}

/** Whether the window still has what `claimant` put there, and room for `length` bytes more. */
export function canExtendWindow(claimant: object, length: number): boolean {
  return owner === claimant && shared().length + length <= WINDOW_CAPACITY;
}

/** Appends bytes, and returns where they start. */
export function extendWindow(bytes: Uint8Array): number {
  return shared().append(bytes);
}

/** Links the positions from `from` on that are not yet linked, by their first three or four bytes. */
export function linkWindow(from: number, prefixLength: 3 | 4): void {
  shared().link(from, prefixLength);
}
