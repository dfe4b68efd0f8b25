/** Reads a member's header. */
import { decodeLatin1 } from '@lz/core/internal';
import * as ar from './format.js';

/** A number that is blank or malformed is undefined. */
export interface Header {
  /** With a character for each byte, and without its padding. */
  name: string;
  /** In seconds. */
  date: number | undefined;
  uid: number | undefined;
  gid: number | undefined;
  mode: number | undefined;
  size: number;
}

const textAt = (header: Uint8Array, { at, length }: ar.Field): string => decodeLatin1(header.subarray(at, at + length));

function numberIn(text: string, radix: 8 | 10 = 10): number | undefined {
  return (radix === 8 ? /^ *[0-7]+ *$/ : /^ *\d+ *$/).test(text) ? parseInt(text, radix) : undefined;
}

/** The number that follows a prefix in a header's name. */
export const numberAfter = (prefix: string, name: string): number | undefined =>
  name.startsWith(prefix) ? numberIn(name.slice(prefix.length)) : undefined;

/** Undefined if the bytes are no header. The format has no checksum, so only the last two bytes and the size show that. */
export function readHeader(header: Uint8Array): Header | undefined {
  const size = numberIn(textAt(header, ar.AR_SIZE));
  if (size === undefined || textAt(header, ar.AR_FMAG) !== ar.HEADER_END) return undefined;
  return {
    name: textAt(header, ar.AR_NAME).replace(/ +$/, ''),
    date: numberIn(textAt(header, ar.AR_DATE)),
    uid: numberIn(textAt(header, ar.AR_UID)),
    gid: numberIn(textAt(header, ar.AR_GID)),
    mode: numberIn(textAt(header, ar.AR_MODE), 8),
    size,
  };
}
