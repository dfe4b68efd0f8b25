/** Writes a block's tokens in its codes. */
import type { LsbWriter } from '@lz/bitio';
import { scratch } from '@lz/core/internal';
import { assignReversedCodes } from '@lz/huffman/internal';
import {
  DISTANCE_SYMBOLS,
  END_OF_BLOCK,
  LITLEN_SYMBOLS,
  MIN_MATCH,
  distanceExtraBits,
  lengthExtraBits,
} from '../format.js';
import { DISTANCE_SHIFT, EXTRA_SHIFT, SYMBOLS } from './tokens.js';
import { PARSE } from './workspace.js';

/** What each half of a token is written as, in the present block's codes. */
const WORDS = /* @__PURE__ */ scratch(() => ({
  /** By a token's low nine bits: its code and extra bits from bit 5, and how many they are. */
  litlenWords: new Int32Array(1 << DISTANCE_SHIFT),
  /** By its next six: the code from bit 10, its length from bit 5, and the length with the extra bits. */
  distanceWords: new Int32Array(1 << (EXTRA_SHIFT - DISTANCE_SHIFT)),
  codes: new Int32Array(LITLEN_SYMBOLS),
}));

const TOKENS_PER_CALL = 512;

function prepareWords(lengths: Uint8Array): void {
  const { litlenWords, distanceWords, codes } = WORDS;
  // A literal has no distance.
  distanceWords[0] = 0;
  assignReversedCodes(lengths.subarray(LITLEN_SYMBOLS), DISTANCE_SYMBOLS, codes);
  for (let symbol = 0; symbol < DISTANCE_SYMBOLS; symbol++) {
    const length = lengths[LITLEN_SYMBOLS + symbol];
    distanceWords[symbol + 1] = (codes[symbol] << 10) | (length << 5) | (length + distanceExtraBits(symbol));
  }
  assignReversedCodes(lengths, LITLEN_SYMBOLS, codes);
  for (let byte = 0; byte < 256; byte++) litlenWords[byte] = (codes[byte] << 5) | lengths[byte];
  for (let excess = 0; excess < 256; excess++) {
    const symbol = SYMBOLS.ofLength[MIN_MATCH + excess];
    if (lengths[symbol] === 0) continue;
    const extraBits = lengthExtraBits(symbol);
    const extra = excess & ~(-1 << extraBits);
    litlenWords[256 + excess] = ((codes[symbol] | (extra << lengths[symbol])) << 5) | (lengths[symbol] + extraBits);
  }
}

/** The bit writer, inlined: each half of a token is stored as a whole word, and the position moves by whole bytes. */
function writeStretch(writer: LsbWriter, view: DataView, from: number, to: number): void {
  const { tokens } = PARSE;
  const { litlenWords, distanceWords } = WORDS;
  let pos = writer.pos | 0;
  let pending = writer.pending | 0;
  let count = writer.count | 0;
  for (let index = from | 0; index < to; index = (index + 1) | 0) {
    const token = tokens[index];
    const litlen = litlenWords[token & 511];
    pending |= (litlen >> 5) << count;
    count = (count + (litlen & 31)) | 0;
    view.setInt32(pos, pending, true);
    pos = (pos + (count >> 3)) | 0;
    pending >>= count & 24;
    count &= 7;

    const distance = distanceWords[(token >> DISTANCE_SHIFT) & 63];
    pending |= ((distance >> 10) | ((token >> EXTRA_SHIFT) << (distance >> 5))) << count;
    count = (count + (distance & 31)) | 0;
    view.setInt32(pos, pending, true);
    pos = (pos + (count >> 3)) | 0;
    pending >>= count & 24;
    count &= 7;
  }
  writer.pos = pos;
  writer.pending = pending;
  writer.count = count;
}

/** Writes the tokens from `from` to `to`, and the end of the block. `view` is the writer's buffer, with four bytes of slack. */
export function writeTokens(writer: LsbWriter, view: DataView, lengths: Uint8Array, from: number, to: number): void {
  prepareWords(lengths);
  for (; from < to; from += TOKENS_PER_CALL) writeStretch(writer, view, from, Math.min(to, from + TOKENS_PER_CALL));
  writer.write(WORDS.codes[END_OF_BLOCK], lengths[END_OF_BLOCK]);
}
