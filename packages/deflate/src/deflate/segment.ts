/** Parses a segment that is in the window, and splits it into blocks. */
import type { LsbWriter } from '@lz/bitio';
import type { Output } from '@lz/core/internal';
import { estimateBits } from '@lz/huffman/internal';
import { clearHashTable, linkWindow } from '@lz/matchfinder';
import { ALL_SYMBOLS, LITLEN_SYMBOLS } from '../format.js';
import { writeCheapest, type Block } from './block-writer.js';
import { parseChains } from './parse-chains.js';
import { parseHashed, parseRuns } from './parse-quick.js';
import { startOptimizer } from './parse-optimal.js';
import { HASHED_PARSER, RUN_PARSER, type Plan } from './plan.js';
import { RUN_COUNTS, prepareTokens, type Cursor } from './tokens.js';
import { WINDOW, WORDS, enterPosition } from './workspace.js';

/** What a block's header costs: so much for each code, and so much besides. */
const HEADER_BITS_PER_CODE = 3;
const HEADER_BITS = 150;

/** How many bytes are looked at to tell what kind of data a segment is. */
const SAMPLE_LENGTH = 4096;

/** Shorter segments use the chains, which need no clearing and carry over from one flush to the next. */
const MIN_HASHED_LENGTH = 8192;

/** Matches of three bytes gain 2 or 3% on binary data, for a second set of links. */
const FIRST_SHORT_LEVEL = 6;

const BLOCK_COUNTS = /* @__PURE__ */ new Int32Array(ALL_SYMBOLS);
const JOINED_COUNTS = /* @__PURE__ */ new Int32Array(ALL_SYMBOLS);

function blockBits(counts: Int32Array): number {
  return (
    HEADER_BITS +
    estimateBits(counts, 0, LITLEN_SYMBOLS, HEADER_BITS_PER_CODE) +
    estimateBits(counts, LITLEN_SYMBOLS, ALL_SYMBOLS, HEADER_BITS_PER_CODE)
  );
}

/** Matches of three bytes pay where literals are dear: in short inputs, and in binary data that is not mere noise. */
function shortMatchesPay(start: number, end: number): boolean {
  if (end - start < SAMPLE_LENGTH) return true;
  // An odd stride meets every field of records whose size is a power of two.
  const stride = Math.floor((end - start) / SAMPLE_LENGTH) | 1;
  let sampled = 0;
  JOINED_COUNTS.fill(0);
  for (let pos = start; pos < end; pos += stride, sampled++) JOINED_COUNTS[WINDOW[pos]]++;
  const bitsPerByte = estimateBits(JOINED_COUNTS, 0, 256, 0) / sampled;
  return bitsPerByte > 5.3 && bitsPerByte < 7.8;
}

/** Readies a segment's match finder, and returns what parses its next run. */
function startParser(cursor: Cursor, plan: Plan): () => void {
  const { pos, end } = cursor;
  const first = Math.max(0, pos - plan.maxDistance);
  if (plan.parser === RUN_PARSER) return () => parseRuns(cursor, plan.maxMatch);
  if (plan.parser === HASHED_PARSER && end - pos >= MIN_HASHED_LENGTH) {
    clearHashTable(first);
    // Every other position of the history is nearly as good as all.
    for (let at = first; at < pos; at += 2) enterPosition(WORDS.getInt32(at, true), at);
    return () => parseHashed(cursor, plan);
  }
  const shortMatches = plan.level >= FIRST_SHORT_LEVEL && shortMatchesPay(pos, end);
  linkWindow(first, 4);
  if (shortMatches) linkWindow(first, 3);
  return () => parseChains(cursor, plan, shortMatches);
}

/** Writes `WINDOW[start, end)`. Each run of tokens joins the block before it, unless codes of its own are cheaper. */
export function compressSegment(
  writer: LsbWriter,
  output: Output,
  start: number,
  end: number,
  plan: Plan,
  last: boolean,
): void {
  const cursor: Cursor = { pos: start, tokenCount: 0, end, redundant: false };
  const parseRun = startParser(cursor, plan);
  const optimize = plan.passes ? startOptimizer(start, end, plan) : undefined;
  prepareTokens();
  const block: Block = { start, end: start, firstToken: 0, endToken: 0, counts: BLOCK_COUNTS.fill(0) };
  let bits = 0;

  while (cursor.pos < end) {
    RUN_COUNTS.fill(0);
    parseRun();
    for (let symbol = 0; symbol < ALL_SYMBOLS; symbol++)
      JOINED_COUNTS[symbol] = BLOCK_COUNTS[symbol] + RUN_COUNTS[symbol];
    // A short input is one run, with nothing to weigh.
    const runBits = bits || cursor.pos < end ? blockBits(RUN_COUNTS) : 0;
    const joinedBits = bits ? blockBits(JOINED_COUNTS) : runBits;
    const split = bits + runBits < joinedBits;
    if (split) {
      JOINED_COUNTS.set(RUN_COUNTS);
      optimize?.(block);
      writeCheapest(writer, output, block, plan.dynamicCodes, false);
      block.start = block.end;
      block.firstToken = block.endToken;
    }
    BLOCK_COUNTS.set(JOINED_COUNTS);
    bits = split ? runBits : joinedBits;
    block.end = cursor.pos;
    block.endToken = cursor.tokenCount;
  }
  optimize?.(block);
  writeCheapest(writer, output, block, plan.dynamicCodes, last);
}
