import type { LsbWriter } from '@lz/bitio';
import type { Output } from '@lz/core/internal';
import { WINDOW } from '@lz/matchfinder/internal';
import {
  ALL_SYMBOLS,
  BLOCK_DYNAMIC,
  BLOCK_FIXED,
  BLOCK_STORED,
  END_OF_BLOCK,
  FIXED,
  LITLEN_SYMBOLS,
  MAX_STORED,
  distanceExtraBits,
  lengthExtraBits,
} from '../format.js';
import { HEADER, planDynamicHeader } from './dynamic-header.js';
import { writeTokens } from './token-writer.js';

/** A stretch of the window, with its tokens. */
export interface Block {
  start: number;
  end: number;
  firstToken: number;
  endToken: number;
  readonly counts: Int32Array;
}

/** What the tokens take in these codes, with their extra bits. */
function tokenBits(counts: Int32Array, lengths: Uint8Array): number {
  let bits = 0;
  for (let at = 0; at < ALL_SYMBOLS; at++) {
    bits +=
      counts[at] * (lengths[at] + (at < LITLEN_SYMBOLS ? lengthExtraBits(at) : distanceExtraBits(at - LITLEN_SYMBOLS)));
  }
  return bits;
}

/** What `length` bytes take as stored blocks, after the first one's type: padding, the lengths, and further headers. */
function storedBits(pendingBits: number, length: number): number {
  const padding = -(pendingBits + 3) & 7;
  const furtherBlocks = ((length - 1) / MAX_STORED) | 0;
  return padding + 8 * (4 + length + 5 * furtherBlocks);
}

/** Points the stream's bit writer at room for a block, and writes the block's type. */
function begin(bits: LsbWriter, output: Output, bodyLength: number, type: number, last: boolean): void {
  // Beyond the body: pending bits, the block's type, rounding, and the slack of the token writer.
  output.reserve(bodyLength + 8);
  bits.bytes = output.bytes;
  bits.pos = output.pos;
  bits.write((type << 1) | Number(last), 3);
}

/** Writes a block as stored, fixed or dynamic, whichever takes the fewest bits. */
export function writeCheapest(
  bits: LsbWriter,
  output: Output,
  block: Block,
  allowDynamic: boolean,
  last: boolean,
): void {
  const { counts, start, end } = block;
  counts[END_OF_BLOCK] = 1;
  const fixedBits = tokenBits(counts, FIXED.lengths);
  const header = allowDynamic ? planDynamicHeader(counts) : undefined;
  const dynamicBits = header ? header.bits + tokenBits(counts, HEADER.lengths) : Infinity;
  const codedBits = Math.min(fixedBits, dynamicBits);
  if (storedBits(bits.count, end - start) <= codedBits) {
    return writeStored(bits, output, WINDOW.bytes.subarray(start, end), last);
  }

  const isDynamic = dynamicBits < fixedBits;
  begin(bits, output, codedBits >> 3, isDynamic ? BLOCK_DYNAMIC : BLOCK_FIXED, last);
  if (isDynamic) header!.send(bits);
  writeTokens(bits, output.view, (isDynamic ? HEADER : FIXED).lengths, block.firstToken, block.endToken);
  if (last) bits.align();
  output.pos = bits.pos;
}

/** With no bytes, this is the marker of a flush. */
export function writeStored(bits: LsbWriter, output: Output, bytes: Uint8Array, last: boolean): void {
  let from = 0;
  do {
    const piece = bytes.subarray(from, (from += MAX_STORED));
    begin(bits, output, 4 + piece.length, BLOCK_STORED, last && from >= bytes.length);
    bits.align();
    bits.write(piece.length, 16);
    bits.write(piece.length ^ 0xffff, 16);
    output.bytes.set(piece, bits.pos);
    output.pos = bits.pos + piece.length;
  } while (from < bytes.length);
}
