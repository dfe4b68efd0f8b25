import { BACKSLASH, SLASH, decodeCp437, type ReadSettings } from '@lz/container/internal';
import { decodeUtf8 } from '@lz/core/internal';

/** Undefined if nothing tells what the bytes mean. Many programs write UTF-8 and do not say so, and little else is that by chance. */
export const decodeKnown = (bytes: Uint8Array, isUtf8: boolean, { decodeName }: ReadSettings): string | undefined =>
  decodeName && !isUtf8 ? decodeName(bytes) : decodeUtf8(bytes);

export const decodeComment = (bytes: Uint8Array, isUtf8: boolean, settings: ReadSettings): string =>
  bytes.length === 0 ? '' : (decodeKnown(bytes, isUtf8, settings) ?? decodeCp437(bytes));

/** Whether an entry's two headers have one name. Some programs turn the separators of only one of them. */
export function isSameName(a: Uint8Array, b: Uint8Array): boolean {
  for (let at = 0; at < a.length; at++)
    if (a[at] !== b[at] && (Math.min(a[at], b[at]) !== SLASH || Math.max(a[at], b[at]) !== BACKSLASH)) return false;
  return a.length === b.length;
}
