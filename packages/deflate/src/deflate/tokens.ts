/**
 * What the parsers give the block writer.
 *
 * A token's low nine bits are a literal, or 256 plus a match's length less three. The next six are one more than the
 * distance symbol, and the rest its extra bits. Literals have 0 there, which gets an empty code, so that the writer
 * needs no branch.
 */
import { lookup } from '@lz/core/internal';
import {
  FIRST_LENGTH_SYMBOL,
  LAST_LENGTH_SYMBOL,
  LITLEN_SYMBOLS,
  MAX_MATCH,
  MIN_MATCH,
  lengthBase,
} from '../format.js';
import { PARSE } from './workspace.js';

export const DISTANCE_SHIFT = 9;
export const EXTRA_SHIFT = 15;

/** A parser stops after about this many tokens: the places where a block may end. */
export const RUN_TOKENS = 2048;

export const SYMBOLS = /* @__PURE__ */ lookup(() => {
  const ofLength = new Uint16Array(MAX_MATCH + 1);
  for (let symbol = FIRST_LENGTH_SYMBOL; symbol <= LAST_LENGTH_SYMBOL; symbol++)
    ofLength.fill(symbol, lengthBase(symbol));
  return { ofLength };
});

/** How far a segment has been parsed. A parser moves `pos` and `tokenCount`. */
export interface Cursor {
  pos: number;
  tokenCount: number;
  readonly end: number;
}

export const putLiteral = (index: number, byte: number): void => {
  const { tokens, runCounts } = PARSE;
  tokens[index] = byte;
  runCounts[byte] = (runCounts[byte] + 1) | 0;
};

export const distanceSymbolOf = (distance: number): number => {
  const extraBits = 30 - Math.clz32((distance - 1) | 2);
  return ((extraBits << 1) + ((distance - 1) >> extraBits)) | 0;
};

export const putMatch = (index: number, length: number, distance: number): void => {
  const { tokens, runCounts } = PARSE;
  const offset = (distance - 1) | 0;
  const extraBits = 30 - Math.clz32(offset | 2);
  const symbol = distanceSymbolOf(distance);
  const lengthSymbol = SYMBOLS.ofLength[length];
  tokens[index] =
    (length + 256 - MIN_MATCH) | ((symbol + 1) << DISTANCE_SHIFT) | ((offset & ~(-1 << extraBits)) << EXTRA_SHIFT);
  runCounts[lengthSymbol] = (runCounts[lengthSymbol] + 1) | 0;
  runCounts[(LITLEN_SYMBOLS + symbol) | 0] = (runCounts[(LITLEN_SYMBOLS + symbol) | 0] + 1) | 0;
};
