import { decodeUtf8 } from '@lz/core/internal';
import { decodeCp437, type ReadSettings } from '@lz/core/internal/archive';

/** Undefined if nothing tells what the bytes mean. Many programs write UTF-8 and do not say so, and little else is that by chance. */
export const decodeKnown = (bytes: Uint8Array, isUtf8: boolean, { decodeName }: ReadSettings): string | undefined =>
  decodeName && !isUtf8 ? decodeName(bytes) : decodeUtf8(bytes);

export const decodeComment = (bytes: Uint8Array, isUtf8: boolean, settings: ReadSettings): string =>
  bytes.length === 0 ? '' : (decodeKnown(bytes, isUtf8, settings) ?? decodeCp437(bytes));
