/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { MsbReader } from '@lz/bitio';
import { decodeLatin1 } from '@lz/core/internal';
import { defineTracer, listOf, type SymbolReader, type Trace } from '@lz/facts/internal';
import { GROUP_LENGTH, MARK_BITS, RUN_B } from './format.js';
import { BZIP2_MAGIC } from './identity.js';
import { compress } from './index.js';
import { inverseBwt, inverseMoveToFront } from './stages.js';

interface Header {
  row: number;
  /** The bytes that occur, in order. */
  used: number[];
  /** The table of each group of symbols. */
  selectors: Uint8Array;
  tables: SymbolReader[];
}

/** The decoder's own reader leaves its tables in scratch, in a form that is made for its loop. */
function readHeader(trace: Trace): Header {
  const { reader } = trace;
  // The magic and the level, the block's mark and CRC, and the bit for randomised blocks.
  reader.position = 8 * (BZIP2_MAGIC.length + 1) + MARK_BITS + 32 + 1;
  const row = reader.read(24);
  const setBits = (): number[] => listOf(16, () => reader.read(1)).flatMap((bit, index) => (bit ? [index] : []));
  const used = setBits().flatMap((range) => setBits().map((low) => 16 * range + low));
  const tableCount = reader.read(3);
  const selectorRanks = listOf(reader.read(15), () => {
    let rank = 0;
    while (reader.read(1)) rank++;
    return rank;
  });
  const tables = listOf(tableCount, () => {
    let length = reader.read(5);
    const lengths = listOf(used.length + 2, () => {
      while (reader.read(1)) length += reader.read(1) ? -1 : 1;
      return length;
    });
    return trace.prefixCode(lengths);
  });
  return { row, used, selectors: inverseMoveToFront(Uint8Array.from(selectorRanks)), tables };
}

/** Without the one that ends the block. */
function readSymbols({ used, selectors, tables }: Header): number[] {
  const symbols: number[] = [];
  for (;;) {
    const { code } = tables[selectors[Math.floor(symbols.length / GROUP_LENGTH)]]();
    if (code > used.length) return symbols;
    symbols.push(code);
  }
}

/** With each run of zeros written out. */
function ranksOf(symbols: number[]): number[] {
  let weight = 1;
  return symbols.flatMap((symbol) => {
    const ranks = symbol > RUN_B ? [symbol - 1] : listOf(weight << symbol, () => 0);
    weight = symbol > RUN_B ? 1 : 2 * weight;
    return ranks;
  });
}

/** Undoes the one block stage by stage, and lists the stages in the encoder's order. */
function readBlock(trace: Trace): void {
  const header = readHeader(trace);
  const { row, used, selectors, tables } = header;
  trace.add(0, { note: `headers, ${tables.length} Huffman tables and ${selectors.length} selectors` });

  const symbols = readSymbols(header);
  const ranks = ranksOf(symbols);
  const column = inverseMoveToFront(Uint8Array.from(ranks)).map((index) => used[index]);
  const stages = [
    `runs: ${decodeLatin1(inverseBwt(column, row))}`,
    `sorted rotations, row ${row}: ${decodeLatin1(column)}`,
    `move-to-front: ${ranks.join(' ')}`,
  ];
  trace.steps.push(...stages.map((note) => ({ start: 0, length: 0, bits: 0, note })));
  const names = symbols.map((symbol) => ['RUNA', 'RUNB'][symbol] ?? String(symbol - 1));
  trace.add(trace.text.length, { note: `symbols: ${names.join(' ')} END` });
}

export const tracer = defineTracer({ encode: compress, options: {}, Reader: MsbReader, read: readBlock });
