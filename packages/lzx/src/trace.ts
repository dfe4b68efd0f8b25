/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { WordReader } from '@lz/bitio';
import { encodeLatin1 } from '@lz/core/internal';
import { defineTracer, type SymbolReader, type Trace } from '@lz/facts/internal';
import { readTrees } from './decode/trees.js';
import { translateCalls } from './e8.js';
import {
  ALIGNED_TREE,
  ALL_SYMBOLS,
  BLOCK_ALIGNED,
  BLOCK_UNCOMPRESSED,
  LENGTH_TREE,
  LITERALS,
  LONG_HEADER,
  MIN_MATCH,
  OFFSET_BIAS,
  REPEATS,
  baseOf,
  extraBitsOf,
  mainSymbolsFor,
} from './format.js';
import { encodeBlock } from './index.js';
import { BLOCK_OPTIONS } from './options.js';
import { compress as toRaw } from './raw.js';

/** How many of an offset's low bits the aligned tree codes. */
const ALIGNED_BITS = 3;

function readOffset({ reader }: Trace, slot: number, readAligned: SymbolReader | undefined): number {
  const extraBits = extraBitsOf(slot);
  if (!readAligned || extraBits < ALIGNED_BITS) return baseOf(slot) + reader.read(extraBits);
  return baseOf(slot) + (reader.read(extraBits - ALIGNED_BITS) << ALIGNED_BITS) + readAligned().code;
}

/** @param lengths Those of all three trees. */
function readTokens(trace: Trace, lengths: Uint8Array, aligned: boolean): void {
  const readMain = trace.prefixCode(lengths.subarray(0, LENGTH_TREE));
  const readLength = trace.prefixCode(lengths.subarray(LENGTH_TREE, ALIGNED_TREE));
  const readAligned = aligned ? trace.prefixCode(lengths.subarray(ALIGNED_TREE)) : undefined;
  let recent = [1, 1, 1];
  while (!trace.done) {
    const { code, word } = readMain();
    if (code < LITERALS) {
      trace.add(1, { literal: code, word });
      continue;
    }
    const slot = (code - LITERALS) >> 3;
    const header = code & LONG_HEADER;
    const matchLength = MIN_MATCH + header + (header === LONG_HEADER ? readLength().code : 0);
    if (slot < REPEATS) [recent[0], recent[slot]] = [recent[slot], recent[0]];
    else recent = [readOffset(trace, slot, readAligned) - OFFSET_BIAS, recent[0], recent[1]];
    trace.add(matchLength, {
      distance: recent[0],
      matchLength,
      code,
      ...(slot < REPEATS && { note: `repeated offset R${slot}` }),
    });
  }
}

/** Where translation changes the input, the tokens would seem wrong without a word on it. */
function readTranslation(trace: Trace): void {
  const { reader, text } = trace;
  const size = (reader.read(16) << 16) | reader.read(16);
  const translated = encodeLatin1(text);
  translateCalls(translated, 0, size, false);
  if (translated.some((byte, pos) => byte !== text.charCodeAt(pos)))
    trace.add(0, { note: `the targets of x86 calls are made absolute, up to ${size}; the tokens are of the result` });
}

/** An input of one frame is one block. */
function readBlock(trace: Trace<WordReader>, { windowBits }: { windowBits: number }): void {
  const { reader } = trace;
  if (reader.read(1)) readTranslation(trace);
  const type = reader.read(3);
  const length = reader.read(24);
  if (type === BLOCK_UNCOMPRESSED) {
    // At least one bit of padding, then the repeated offsets and the data.
    reader.position++;
    reader.align();
    reader.position += 32 * REPEATS + 8 * length;
    trace.add(length, { note: 'an uncompressed block' });
    return;
  }
  const aligned = type === BLOCK_ALIGNED;
  const lengths = readTrees(reader, new Uint8Array(ALL_SYMBOLS), mainSymbolsFor(windowBits), aligned)!;
  trace.add(0, { note: `${aligned ? 'an aligned-offset' : 'a verbatim'} block and its trees` });
  readTokens(trace, lengths, aligned);
}

export const tracer = defineTracer({
  encode: encodeBlock,
  options: BLOCK_OPTIONS,
  Reader: WordReader,
  read: readBlock,
});

/** Resets come only between frames, so one frame has none. */
export const rawTracer = defineTracer({ encode: toRaw, options: BLOCK_OPTIONS, Reader: WordReader, read: readBlock });
