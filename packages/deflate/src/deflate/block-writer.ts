import { LsbWriter } from '@lz/bitio';
import { NO_BYTES, type Output } from '@lz/core';
import {
  ALL_SYMBOLS,
  BLOCK_DYNAMIC,
  BLOCK_FIXED,
  BLOCK_STORED,
  END_OF_BLOCK,
  FIRST_LENGTH_SYMBOL,
  LAST_LENGTH_SYMBOL,
  LITLEN_SYMBOLS,
  MAX_STORED,
  distanceExtraBits,
  fixedCodeLengths,
  lengthExtraBits,
} from '../format.js';
import { DYNAMIC_LENGTHS, planDynamicHeader, writeDynamicHeader } from './dynamic-header.js';
import { writeTokens } from './token-writer.js';
import { WINDOW } from './workspace.js';

/** A stretch of the window, with its tokens. */
export interface Block {
  start: number;
  end: number;
  firstToken: number;
  endToken: number;
  readonly counts: Int32Array;
}

let fixedLengths: Uint8Array | undefined;

function codeBits(counts: Int32Array, lengths: Uint8Array): number {
  let bits = 0;
  for (let symbol = 0; symbol < ALL_SYMBOLS; symbol++) bits = (bits + Math.imul(counts[symbol], lengths[symbol])) | 0;
  return bits;
}

function extraBits(counts: Int32Array): number {
  let bits = 0;
  for (let symbol = FIRST_LENGTH_SYMBOL; symbol <= LAST_LENGTH_SYMBOL; symbol++) {
    bits += counts[symbol] * lengthExtraBits(symbol);
  }
  for (let at = LITLEN_SYMBOLS; at < ALL_SYMBOLS; at++) bits += counts[at] * distanceExtraBits(at - LITLEN_SYMBOLS);
  return bits;
}

/** Writes the blocks of one stream. */
export class BlockWriter {
  private readonly output: Output;
  private readonly bits = new LsbWriter(NO_BYTES);

  constructor(output: Output) {
    this.output = output;
  }

  /** Writes a block as stored, fixed or dynamic, whichever takes the fewest bits. */
  writeCheapest(block: Block, allowDynamic: boolean, last: boolean): void {
    const { bits, output } = this;
    const { counts, start, end } = block;
    counts[END_OF_BLOCK] = 1;
    fixedLengths ??= fixedCodeLengths();
    const fixedBits = codeBits(counts, fixedLengths);
    const header = allowDynamic ? planDynamicHeader(counts) : undefined;
    const dynamicBits = header ? header.bits + codeBits(counts, DYNAMIC_LENGTHS) : Infinity;
    const codedBits = Math.min(fixedBits, dynamicBits) + extraBits(counts);
    const furtherHeaders = Math.floor(Math.max(0, end - start - 1) / MAX_STORED);
    const storedBits = (-(bits.count + 3) & 7) + 8 * (4 + end - start + 5 * furtherHeaders);
    if (storedBits <= codedBits) return this.writeStored(WINDOW.subarray(start, end), last);

    const dynamic = header && dynamicBits < fixedBits;
    this.begin(codedBits >> 3, dynamic ? BLOCK_DYNAMIC : BLOCK_FIXED, last);
    if (dynamic) writeDynamicHeader(bits, header);
    writeTokens(bits, output.view, dynamic ? DYNAMIC_LENGTHS : fixedLengths, block.firstToken, block.endToken);
    if (last) bits.align();
    output.pos = bits.pos;
  }

  /** With no bytes, this is the marker of a flush. */
  writeStored(bytes: Uint8Array, last: boolean): void {
    const { bits, output } = this;
    let from = 0;
    do {
      const piece = bytes.subarray(from, (from += MAX_STORED));
      this.begin(4 + piece.length, BLOCK_STORED, last && from >= bytes.length);
      bits.align();
      bits.write(piece.length, 16);
      bits.write(piece.length ^ 0xffff, 16);
      output.bytes.set(piece, bits.pos);
      output.pos = bits.pos + piece.length;
    } while (from < bytes.length);
  }

  private begin(bodyLength: number, type: number, last: boolean): void {
    // Beyond the body: pending bits, the block's type, rounding, and the slack of the token writer.
    this.output.reserve(bodyLength + 8);
    this.bits.bytes = this.output.bytes;
    this.bits.pos = this.output.pos;
    this.bits.write((type << 1) | Number(last), 3);
  }
}
