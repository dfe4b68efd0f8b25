import { BACKSLASH, SLASH, decodeCp437, type ReadSettings } from '@lz/container/internal';
import { decodeUtf8 } from '@lz/core/internal';

/** Undefined if nothing tells what the bytes mean. Many programs write UTF-8 and do not say so, and little else is that by chance. */
export const decodeKnown = (bytes: Uint8Array, isUtf8: boolean, { decodeName }: ReadSettings): string | undefined =>
  decodeName && !isUtf8 ? decodeName(bytes) : decodeUtf8(bytes);

export const decodeComment = (bytes: Uint8Array, isUtf8: boolean, settings: ReadSettings): string =>
  bytes.length === 0 ? '' : (decodeKnown(bytes, isUtf8, settings) ?? decodeCp437(bytes));

/**
 * Whether an entry's two headers have one name. Some programs turn the separators of only one of them.
 * @param start Where the name starts in `bytes`. It goes on to their end.
 */
export function isSameName(name: Uint8Array, bytes: Uint8Array, start = 0): boolean {
  for (let at = 0; at < name.length; at++) {
    const one = name[at];
    const other = bytes[start + at];
    if (one !== other && (Math.min(one, other) !== SLASH || Math.max(one, other) !== BACKSLASH)) return false;
  }
  return name.length === bytes.length - start;
}
