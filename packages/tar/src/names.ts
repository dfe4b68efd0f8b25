import type { ReadSettings } from '@lz/container/internal';
import { decodeLatin1, decodeUtf8 } from '@lz/core/internal';

/** A name's bytes, and what they are taken to mean. */
export interface Name {
  bytes: Uint8Array;
  text: string;
  isGuessed: boolean;
}

/** @param decodeName The `encoding` option, for bytes that are not marked as UTF-8. */
export function nameOf(bytes: Uint8Array, decodeName?: ReadSettings['decodeName']): Name {
  const known = bytes.length === 0 ? '' : decodeName ? decodeName(bytes) : decodeUtf8(bytes);
  return { bytes, text: known ?? decodeLatin1(bytes), isGuessed: known === undefined };
}
