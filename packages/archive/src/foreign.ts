/** Containers that we know but cannot read. An archive inside one is only one of its files, and must not pass for all of it. */
/* eslint-disable no-control-regex -- the patterns match bytes */
import { decodeLatin1 } from '@lz/core/internal';

/** How each starts, with a character for each byte. */
const STARTS: Readonly<Record<string, RegExp>> = {
  '7z': /^7z\xbc\xaf'\x1c/,
  RAR: /^Rar!\x1a\x07/,
  // The binary form has only two bytes of magic, in either byte order, so its name must look like one too.
  cpio: /^(07070[127][\da-f]{70}|\xc7q.{19}\0.{4}[ -~]|q\xc7.{18}\0.{5}[ -~])/is,
  RPM: /^\xed\xab\xee\xdb/,
  xar: /^xar!\0/,
  LHA: /^..-l[hz][\dds]-/s,
  ARJ: /^\x60\xea.[\0-\x0a][\x1e-\x2e]/s,
  WIM: /^MSWIM\0\0\0/,
  SquashFS: /^hsqs.{24}[\x01-\x04]\0/s,
};

const START_LENGTH = 80;

/** ISO 9660 leaves its first 32 KiB to the system. (ECMA-119 §8.1) */
const ISO_MAGIC = 'CD001';
const ISO_MAGIC_AT = 0x8001;

/** How many leading bytes `foreignFormatOf` can use. */
export const FOREIGN_HEAD_LENGTH = ISO_MAGIC_AT + ISO_MAGIC.length;

export function foreignFormatOf(head: Uint8Array): string | undefined {
  if (decodeLatin1(head.subarray(ISO_MAGIC_AT, FOREIGN_HEAD_LENGTH)) === ISO_MAGIC) return 'ISO 9660';
  const start = decodeLatin1(head.subarray(0, START_LENGTH));
  return Object.keys(STARTS).find((title) => STARTS[title].test(start));
}
