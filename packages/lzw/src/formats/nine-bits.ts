/**
 * .Z files with a limit of 9 bits are of two kinds, and their header does not say which. By a fault of the first
 * program, which gzip expects, the codes grow to 10 bits once the dictionary is full. Others, such as 7-Zip, keep to 9.
 * No code needs its tenth bit, so a file that has one set is of the second kind.
 */
import { concatBytes, viewOf, type Input, type Steps } from '@lz/core/internal';
import { Widths, type Dialect } from '../engine/dialect.js';

/** So many codes of 10 bits do not all fit by chance. Zeros do not count, since they look the same at any width. */
const PROOF = 256;
/** With fewer than this, it also counts whether the file is padded as a writer would pad it. */
const HINT = 16;

const FIRST_LOOK = 1 << 10;
const LAST_LOOK = 1 << 20;

interface Trial {
  /** Every code is in the dictionary. */
  isValid: boolean;
  /** How many codes that are not zero had the widest width. */
  widest: number;
  /** Groups are padded with zeros, and after the last code there are only the zeros that fill its byte. */
  isTidy: boolean;
}

/** @param enough It stops at this many of the widest codes. */
function tryDialect(codes: Uint8Array, dialect: Dialect, enough = Infinity): Trial {
  const view = viewOf(concatBytes([codes, new Uint8Array(4)]));
  const bitsAt = (position: number): number => view.getUint32(position >>> 3, true) >>> (position & 7);
  const endBit = codes.length * 8;
  const widths = new Widths(dialect);
  let position = 0;
  let widest = 0;
  let isTidy = true;
  while (position + widths.width <= endBit && widest < enough) {
    const { width, entries } = widths;
    const code = bitsAt(position) & ((1 << width) - 1);
    if (code >= Math.min(entries, dialect.maxEntries)) return { isValid: false, widest, isTidy: false };
    if (code > 0 && width === dialect.maxWidth) widest++;
    const isClear = code === dialect.literals && code < dialect.firstCode;
    position += width;
    const next = position + (isClear ? widths.clear() : widths.advance(1));
    for (; position < next; position++) isTidy &&= position >= endBit || (bitsAt(position) & 1) === 0;
  }
  isTidy &&= position >= endBit || (endBit - position < 8 && bitsAt(position) === 0);
  return { isValid: true, widest, isTidy };
}

/** Looks at the codes that come next, in lengths that do not depend on the chunks. In doubt, they grow. */
export function* chooseNineBitDialect(input: Input, growing: Dialect): Steps<Dialect> {
  const staying = { ...growing, maxWidth: growing.minWidth };
  for (let length = FIRST_LOOK; length <= LAST_LOOK; length *= 4) {
    const isAll = !(yield* input.has(length));
    const codes = input.bytes.subarray(input.pos, Math.min(input.end, input.pos + length));
    const wide = tryDialect(codes, growing, PROOF);
    if (!wide.isValid) return tryDialect(codes, staying).isValid ? staying : growing;
    if (wide.widest === PROOF) break;
    if (isAll) return wide.widest < HINT && !wide.isTidy && tryDialect(codes, staying).isTidy ? staying : growing;
  }
  return growing;
}
