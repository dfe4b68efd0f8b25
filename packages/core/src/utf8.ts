/** Text and bytes, also on runtimes that lack `TextEncoder` or `TextDecoder`. */

/** Lone surrogates become U+FFFD, as everywhere on the web. */
export function encodeUtf8(text: string): Uint8Array {
  if (typeof TextEncoder === 'function') return new TextEncoder().encode(text);
  const bytes = new Uint8Array(text.length * 3);
  let length = 0;
  for (const character of text) {
    let point = character.codePointAt(0)!;
    if (point >> 11 === 0xd800 >> 11) point = 0xfffd;
    let following = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
    bytes[length++] = following === 0 ? point : (0xff80 >> following) | (point >> (6 * following));
    while (following-- > 0) bytes[length++] = 0x80 | ((point >> (6 * following)) & 0x3f);
  }
  return bytes.subarray(0, length);
}

/** The text, or undefined if the bytes are not UTF-8. For names and comments: it is not fast. */
export function decodeUtf8(bytes: Uint8Array): string | undefined {
  if (bytes.length < 1024 && bytes.every((byte) => byte < 128))
    return String.fromCharCode.apply(null, bytes as unknown as number[]);
  let escaped = '';
  for (const byte of bytes) escaped += (byte < 16 ? '%0' : '%') + byte.toString(16);
  try {
    return decodeURIComponent(escaped);
  } catch {
    return undefined;
  }
}

export function decodeLatin1(bytes: Iterable<number>): string {
  let text = '';
  for (const byte of bytes) text += String.fromCharCode(byte);
  return text;
}
