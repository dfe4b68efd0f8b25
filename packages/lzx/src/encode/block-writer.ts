import { WordWriter } from '@lz/bitio';
import { scratch } from '@lz/core/internal';
import { assignCodes } from '@lz/huffman/internal';
import {
  ALIGNED_SYMBOLS,
  ALIGNED_TREE,
  ALL_SYMBOLS,
  BLOCK_ALIGNED,
  BLOCK_UNCOMPRESSED,
  BLOCK_VERBATIM,
  LENGTH_SYMBOLS,
  LENGTH_TREE,
  LITERALS,
  LONG_HEADER,
  MAX_ENCODED_FRAME,
  MIN_MATCH,
  baseOf,
  extraBitsOf,
  mainSymbolsFor,
  slotOf,
} from '../format.js';
import { LENGTH_SHIFT, MIN_ALIGNED_OFFSET, OFFSET_MASK, mainSymbolOf, type Recent } from './tokens.js';
import { buildTrees, describeTrees, writeFields } from './trees.js';
import type { Workspace } from './workspace.js';

/** A frame that is parsed. Our blocks are whole frames. */
export interface ParsedFrame {
  start: number;
  end: number;
  firstToken: number;
  endToken: number;
  counts: Int32Array;
  /** After it. */
  recent: Recent;
}

/** Takes a frame's bytes, which are valid during the call, and the length of its data. */
export type FrameSink = (bytes: Uint8Array, length: number) => void;

const BLOCK = /* @__PURE__ */ scratch(() => ({ codes: new Int32Array(ALL_SYMBOLS) }));

/** An uncompressed block's padding and repeated offsets. */
const UNCOMPRESSED_EXTRA_BITS = 16 + 96;

function tokenBits(counts: Int32Array, lengths: Uint8Array, aligned: boolean): number {
  let bits = 0;
  for (let symbol = 0; symbol < ALIGNED_TREE; symbol++) {
    const extraBits = symbol >= LITERALS && symbol < LENGTH_TREE ? extraBitsOf((symbol - LITERALS) >> 3) : 0;
    bits += counts[symbol] * (lengths[symbol] + extraBits);
  }
  for (let symbol = ALIGNED_TREE; aligned && symbol < ALL_SYMBOLS; symbol++)
    bits += counts[symbol] * (lengths[symbol] - 3);
  return bits;
}

function writeTokens(writer: WordWriter, tokens: Int32Array, lengths: Uint8Array, aligned: boolean): void {
  const put = (symbol: number): void => writer.write(BLOCK.codes[symbol], lengths[symbol]);
  for (let index = 0; index < tokens.length; index++) {
    const length = tokens[index] >> LENGTH_SHIFT;
    const offset = tokens[index] & OFFSET_MASK;
    if (length === 0) {
      put(offset);
      continue;
    }
    const slot = slotOf(offset);
    const lowBits = aligned && offset >= MIN_ALIGNED_OFFSET ? 3 : 0;
    put(mainSymbolOf(slot, length));
    if (length >= MIN_MATCH + LONG_HEADER) put(LENGTH_TREE + length - MIN_MATCH - LONG_HEADER);
    writer.write((offset - baseOf(slot)) >> lowBits, extraBitsOf(slot) - lowBits);
    if (lowBits > 0) put(ALIGNED_TREE + (offset & 7));
  }
}

/** Writes the blocks from one reset to the next. */
export class BlockWriter {
  private readonly writer = new WordWriter();
  private readonly mainSymbols: number;
  private readonly sink: FrameSink;
  private previous: Uint8Array = new Uint8Array(ALL_SYMBOLS);

  constructor(windowBits: number, translationSize: number, sink: FrameSink) {
    this.mainSymbols = mainSymbolsFor(windowBits);
    this.sink = sink;
    this.writer.write(Number(translationSize > 0), 1);
    if (translationSize > 0)
      for (const half of [translationSize >> 16, translationSize & 0xffff]) this.writer.write(half, 16);
  }

  /** Writes frames as one block of the cheapest type. `counts` is the sum of theirs. */
  write(workspace: Workspace, frames: ParsedFrame[], counts: Int32Array): void {
    const { writer } = this;
    const lengths = buildTrees(counts);
    const aligned = tokenBits(counts, lengths, true) + 3 * ALIGNED_SYMBOLS < tokenBits(counts, lengths, false);
    const trees = describeTrees(this.previous, lengths, this.mainSymbols, aligned);
    const treeBits = trees.reduce((bits, field) => bits + (field & 31), 0);
    const length = frames[frames.length - 1].end - frames[0].start;
    if (treeBits + tokenBits(counts, lengths, aligned) >= 8 * length + UNCOMPRESSED_EXTRA_BITS)
      return this.writeUncompressed(workspace.bytes, frames, length);
    // In codes that suit the others, a frame could outgrow a cabinet's data block. On its own it cannot.
    if (frames.some((frame) => treeBits + tokenBits(frame.counts, lengths, aligned) > 8 * (MAX_ENCODED_FRAME - 16))) {
      return frames.forEach((frame) => this.write(workspace, [frame], frame.counts));
    }

    writer.write(aligned ? BLOCK_ALIGNED : BLOCK_VERBATIM, 3);
    writer.write(length, 24);
    writeFields(writer, trees);
    this.previous = lengths;
    for (const [first, count] of [
      [0, LENGTH_TREE],
      [LENGTH_TREE, LENGTH_SYMBOLS],
      [ALIGNED_TREE, ALIGNED_SYMBOLS],
    ]) {
      assignCodes(lengths.subarray(first), count, BLOCK.codes.subarray(first));
    }
    for (const { start, end, firstToken, endToken } of frames) {
      writeTokens(writer, workspace.tokens.subarray(firstToken, endToken), lengths, aligned);
      writer.align();
      this.sink(writer.take(), end - start);
    }
  }

  private writeUncompressed(bytes: Uint8Array, frames: ParsedFrame[], length: number): void {
    const { writer } = this;
    writer.write(BLOCK_UNCOMPRESSED, 3);
    writer.write(length, 24);
    writer.write(0, 16 - writer.count);
    // The offsets that the parse ended with, which the next block's tokens count on.
    for (const distance of frames[frames.length - 1].recent)
      for (const half of [distance & 0xffff, distance >> 16]) writer.write(half, 16);
    for (const { start, end } of frames) {
      writer.reserve(end - start + 1);
      writer.bytes.set(bytes.subarray(start, end), writer.pos);
      writer.pos += end - start;
      if ((end - start) % 2 === 1) writer.bytes[writer.pos++] = 0;
      this.sink(writer.take(), end - start);
    }
  }
}
