/** Parses a stream's segments, and splits them into blocks. */
import type { LsbWriter } from '@lz/bitio';
import { scratch, type Output } from '@lz/core/internal';
import { estimateBits } from '@lz/huffman/internal';
import { WINDOW, clearHashTable, enterPosition } from '@lz/matchfinder/internal';
import { ENGINE } from '../engine.js';
import { ALL_SYMBOLS, LITLEN_SYMBOLS } from '../format.js';
import { writeCheapest, type Block } from './block-writer.js';
import type { History } from './history.js';
import { parseChains } from './parse-chains.js';
import { startOptimizer, type OwnedTables } from './parse-optimal.js';
import { parseHashed, parseRuns } from './parse-quick.js';
import type { Plan } from './plan.js';
import type { Cursor } from './tokens.js';
import { PARSE } from './workspace.js';

/** What one stream's compressor remembers. */
export interface StreamState {
  readonly plan: Plan;
  readonly writer: LsbWriter;
  readonly history: History;
  readonly owned: OwnedTables;
}

/** What a block's header costs: so much for each code, and so much besides. */
const HEADER_BITS_PER_CODE = 3;
const HEADER_BITS = 150;

/** Further than this, three literals are cheaper than a match of three bytes. */
const MAX_SHORT_DISTANCE = 4096;

/** How many bytes are looked at to tell what kind of data a segment is. */
const SAMPLE_LENGTH = 4096;

/** Shorter segments use the chains, which need next to no clearing and can carry over from one flush to the next. */
const MIN_HASHED_LENGTH = 8192;

/** How often each symbol occurs in the block so far, and in that with the next run; and each byte in a sample. */
const COUNTS = /* @__PURE__ */ scratch(() => ({
  block: new Int32Array(ALL_SYMBOLS),
  joined: new Int32Array(ALL_SYMBOLS),
  sample: new Int32Array(256),
}));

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
  const counts = COUNTS.sample.fill(0);
  let sampled = 0;
  for (let pos = start; pos < end; pos += stride, sampled++) counts[WINDOW.bytes[pos]]++;
  const bitsPerByte = estimateBits(counts, 0, 256, 0) / sampled;
  return bitsPerByte > 5.3 && bitsPerByte < 7.8;
}

/** Readies a segment's match finder, and returns what parses its next run. */
function startParser(cursor: Cursor, { plan, history }: StreamState): () => void {
  const { pos, end } = cursor;
  if (plan.parser === 'runs') return () => parseRuns(cursor, plan.maxMatch);
  if (plan.parser === 'hashed' && end - pos >= MIN_HASHED_LENGTH) {
    clearHashTable(0);
    // Every other position of the history is nearly as good as all.
    for (let at = 0; at < pos; at += 2) enterPosition(WINDOW.words.getInt32(at, true), at);
    return () => parseHashed(cursor, plan);
  }
  const maxShortDistance =
    plan.shortMatches && shortMatchesPay(pos, end) ? Math.min(plan.maxDistance, MAX_SHORT_DISTANCE) : 0;
  const accelerator = !history.hasLinks && ENGINE.accelerator?.();
  if (accelerator) return accelerator.startChains(cursor, plan, maxShortDistance);
  history.link(4);
  if (maxShortDistance > 0) history.link(3);
  return () => parseChains(cursor, plan, maxShortDistance);
}

/**
 * Writes a segment, with no pause. Each run of tokens joins the block before it, unless codes of its own are cheaper.
 * @param cursor At the segment's start in the window.
 */
export function compressSegment(cursor: Cursor, stream: StreamState, output: Output, last: boolean): void {
  const { writer, plan, history, owned } = stream;
  const { runCounts } = PARSE;
  const { joined } = COUNTS;
  const parseRun = startParser(cursor, stream);
  const optimize = plan.passes > 0 ? startOptimizer(cursor.pos, cursor.end, history, plan, owned) : undefined;
  const counts = COUNTS.block.fill(0);
  const block: Block = { start: cursor.pos, end: cursor.pos, firstToken: 0, endToken: 0, counts };
  /** What the block would take as it is; 0 while it is empty. */
  let bits = 0;

  while (cursor.pos < cursor.end) {
    const runStart = cursor.tokenCount;
    runCounts.fill(0);
    parseRun();
    for (let symbol = 0; symbol < ALL_SYMBOLS; symbol++) joined[symbol] = counts[symbol] + runCounts[symbol];
    // A short input is one run, with nothing to weigh.
    const runBits = bits > 0 || cursor.pos < cursor.end ? blockBits(runCounts) : 0;
    const joinedBits = bits > 0 ? blockBits(joined) : runBits;
    const split = bits + runBits < joinedBits;
    if (split) {
      joined.set(runCounts);
      optimize?.(block);
      writeCheapest(writer, output, block, plan.dynamicCodes, false);
      block.start = block.end;
      block.firstToken = runStart;
    }
    counts.set(joined);
    bits = split ? runBits : joinedBits;
    block.end = cursor.pos;
    block.endToken = cursor.tokenCount;
  }
  optimize?.(block);
  writeCheapest(writer, output, block, plan.dynamicCodes, last);
}
