/** The one instance of the kernel, which is made on first use. */
import { lookup, scratch } from '@lz/core/internal';
import { Kernel, disjoint, type UpdateSum } from '@lz/kernel/internal';
import { ALL_SYMBOLS } from '../format.js';
import { binaryText } from './kernel.wasm.js';
import * as layout from './layout.js';

/** `assembly/` describes them. */
interface Exports {
  readonly crc32: UpdateSum;
  readonly adler32: UpdateSum;
  readonly inflate: (inEnd: number, outEnd: number) => number;
  readonly clearHeads: (length: number, isShort: boolean) => void;
  readonly link: (from: number, to: number, origin: number, end: number, isShort: boolean) => void;
  readonly parseChains: (
    stop: number,
    end: number,
    depth: number,
    maxMatch: number,
    niceLength: number,
    lazySteps: number,
    maxDistance: number,
    maxShortDistance: number,
  ) => void;
}

export const LOADER = /* @__PURE__ */ new Kernel<Exports>(binaryText, layout.PARSER_END);

/** Use it only once `LOADER` has given an instance. */
export const KERNEL = /* @__PURE__ */ lookup(() => ({ ...LOADER.shared()! }));

/** A view of `[start, end)`, which are addresses. */
export const bytesAt = (start: number, end: number): Uint8Array => new Uint8Array(KERNEL.buffer, start, end - start);

/** The regions of the inflater, and those of the parser, which lie over them. */
export const MEMORY = /* @__PURE__ */ scratch(() => {
  const { buffer } = KERNEL;
  return {
    ...disjoint({
      /** With the tables behind it. */
      state: new Int32Array(buffer, layout.STATE, (layout.TABLES_END - layout.STATE) >> 2),
      input: new Uint8Array(buffer, layout.INPUT, layout.INPUT_CAPACITY),
      output: bytesAt(layout.OUTPUT, layout.INFLATER_END),
    }),
    ...disjoint({
      runCounts: new Int32Array(buffer, layout.RUN_COUNTS, ALL_SYMBOLS),
      tokens: new Int32Array(buffer, layout.TOKENS, layout.TOKEN_CAPACITY),
      cursor: new Int32Array(buffer, layout.CURSOR, 2),
      stretchAndLinks: bytesAt(layout.STRETCH, layout.PARSER_END),
    }),
  };
});

/** Copies `bytes` to an address. */
export const copyIn = (address: number, bytes: Uint8Array): void => KERNEL.bytes.set(bytes, address);
