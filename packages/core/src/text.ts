/** Text and bytes. */
import { lookup } from './scratch.js';

const ENCODING = /* @__PURE__ */ lookup(() => ({ encoder: new TextEncoder() }));
/** U+FEFF at the start of a name is a part of that name. */
const DECODING = /* @__PURE__ */ lookup(() => ({
  decoder: new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }),
  // A new buffer for each name would cost more than decoding it.
  short: new Uint8Array(256),
}));

/** Lone surrogates become U+FFFD, as everywhere on the web. */
export const encodeUtf8 = (text: string): Uint8Array => ENCODING.encoder.encode(text);

/** The text, or undefined if the bytes are not UTF-8. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  const { decoder, short } = DECODING;
  // Browsers refuse to decode shared or resizable memory.
  const copy = bytes.length <= short.length ? short.subarray(0, bytes.length) : new Uint8Array(bytes.length);
  copy.set(bytes);
  try {
    return decoder.decode(copy);
  } catch {
    return undefined;
  }
}

/** A byte for each character. */
export function encodeLatin1(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}

/** A character for each byte. To `TextDecoder`, "latin1" means windows-1252. */
export function decodeLatin1(bytes: Iterable<number>): string {
  let text = '';
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}
