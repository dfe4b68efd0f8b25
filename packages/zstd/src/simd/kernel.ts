/** The kernel's exports, and its shared instance, which is made on first use. */
import { lookup } from '@lz/core/internal';
import { InstancePool, Kernel, disjoint, type FoldStripes, type Instance } from '@lz/kernel/internal';
import { CODES, MAX_ACCURACY, ROW_BITS } from '../codes.js';
import { AFTER_ARGUMENTS, DECODER_END } from '../decode/layout.js';
import { MEMORY as DECODER_MEMORY } from '../decode/memory.js';
import { CODE_COUNT } from '../encode/layout.js';
import { MEMORY as ENCODER_MEMORY } from '../encode/memory.js';
import type { Distribution } from '../fse/distribution.js';
import { binaryText } from './kernel.wasm.js';
import {
  CELLS,
  COUNTERS,
  SHARED_LENGTH,
  SHARES,
  STATE,
  STATE_WORDS,
  SYMBOLS,
  TABLES_END,
  WEIGHTS,
  WEIGHT_CELLS,
  WEIGHT_CELLS_LENGTH,
} from './layout.js';

/** `assembly/` describes them. */
interface Exports {
  readonly foldXxh64: FoldStripes;
  readonly digestXxh64: (length: number) => number;
  readonly basesAt: () => number;
  readonly extraBitsAt: () => number;
  readonly prepareCodes: () => void;

  readonly readHuffmanTable: (start: number, end: number, accuracy: number, symbolCount: number) => number;
  readonly buildHuffmanTable: (weightCount: number, depth: number) => void;
  readonly decodeFour: (stride: number, count: number) => void;
  readonly decodeStream: (top: number, pos: number, end: number) => number;
  readonly buildDecodeTable: (kind: number, accuracy: number, symbolCount: number) => void;
  readonly keepPredefined: (kind: number) => void;
  readonly usePredefined: (kind: number) => number;
  readonly decodeSequences: (count: number) => number;
  readonly execute: (index: number, count: number) => number;

  readonly enterHashed: (length: number) => void;
  readonly parseOneTable: (stop: number, end: number) => void;
  readonly parseTwoTables: (stop: number, end: number) => void;
  readonly useHashTables: (
    table: number,
    shortShift: number,
    longShift: number,
    multiplier: number,
    maxDistance: number,
  ) => void;
  readonly useRows: (
    table: number,
    entryCount: number,
    rowBits: number,
    tagBits: number,
    shift: number,
    prefixLength: number,
  ) => void;
  readonly useLazySearch: (depth: number, maxWait: number, niceLength: number, maxDistance: number) => void;
  readonly enterRows: (from: number, to: number) => void;
  readonly parseLazily: (stop: number, end: number) => void;
  readonly lowerStamps: (table: number, entryCount: number, amount: number) => void;
  readonly gatherLiterals: (pos: number, end: number, count: number) => number;

  readonly findCodes: (count: number) => void;
  readonly countLiterals: (count: number) => void;
  readonly writeHuffmanStream: (start: number, end: number, out: number) => number;
  readonly buildEncodeTable: (kind: number, accuracy: number, symbolCount: number, last: number) => void;
  readonly writeStream: (count: number, out: number) => number;
}

export type ZstdInstance = Instance<Exports>;

export const LOADER = /* @__PURE__ */ new Kernel<Exports>(binaryText, SHARED_LENGTH);
export const POOL = /* @__PURE__ */ new InstancePool(LOADER);

export const stateOf = ({ buffer }: ZstdInstance): Int32Array => new Int32Array(buffer, STATE, STATE_WORDS);

/** The shared instance, with the scratch of both directions in it. Use it only once `LOADER` has given that. */
export const SHARED = /* @__PURE__ */ lookup(() => {
  const kernel = LOADER.shared()!;
  const { buffer } = kernel;
  DECODER_MEMORY.moveInto(buffer);
  ENCODER_MEMORY.moveInto(buffer);
  new Int32Array(buffer, kernel.basesAt(), CODE_COUNT).set(CODES.bases.subarray(0, CODE_COUNT));
  kernel.bytes.set(CODES.extraBits.subarray(0, CODE_COUNT), kernel.extraBitsAt());
  kernel.prepareCodes();
  const { state, shares, weights, tables } = disjoint({
    state: stateOf(kernel),
    shares: new Int16Array(buffer, SHARES, 1 << ROW_BITS),
    weights: new Uint8Array(buffer, WEIGHTS, 256),
    symbols: new Uint8Array(buffer, SYMBOLS, 1 << MAX_ACCURACY),
    counters: new Int32Array(buffer, COUNTERS, 1 << ROW_BITS),
    block: kernel.bytes.subarray(AFTER_ARGUMENTS, DECODER_END),
    tables: new Int32Array(buffer, CELLS, (TABLES_END - CELLS) >> 2),
    weightCells: new Uint8Array(buffer, WEIGHT_CELLS, WEIGHT_CELLS_LENGTH),
  });
  return { kernel, state, shares, weights, tables };
});

/** For the kernel's table builders. A loop takes less time than `set` needs to look at an array. */
export function putShares({ shares }: Distribution): void {
  for (let symbol = 0; symbol < shares.length; symbol++) SHARED.shares[symbol] = shares[symbol];
}
