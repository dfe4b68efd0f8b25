/** The one instance of the kernel, which is made on first use. */
import { lookup, scratch } from '@lz/core/internal';
import { ALL_SYMBOLS } from '../format.js';
import { binaryText } from './kernel.wasm.js';
import { CURSOR, PAGES, RUN_COUNTS, SCRATCH, STATE, TABLES_END, TOKENS, TOKEN_CAPACITY } from './layout.js';

/** `assembly/` describes them. */
interface Exports {
  readonly prepare: () => void;
  readonly crc32: (crc: number, length: number) => number;
  readonly adler32: (adler: number, length: number) => number;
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

/** Throws at its first use where there is no WebAssembly, no SIMD, or a policy against them. */
export const KERNEL = /* @__PURE__ */ lookup((): Exports & { buffer: ArrayBuffer } => {
  const binary = new Uint8Array(binaryText.length);
  for (let at = 0; at < binary.length; at++) binary[at] = binaryText.charCodeAt(at);
  const memory = new WebAssembly.Memory({ initial: PAGES, maximum: PAGES });
  const instance = new WebAssembly.Instance(new WebAssembly.Module(binary), { env: { memory } });
  const exports = instance.exports as unknown as Exports;
  exports.prepare();
  return { ...exports, buffer: memory.buffer };
});

/** Views of the kernel's scratch. */
export const MEMORY = /* @__PURE__ */ scratch(() => {
  const { buffer } = KERNEL;
  return {
    /** The byte at an address has the index `address - SCRATCH`. */
    bytes: new Uint8Array(buffer, SCRATCH),
    /** The inflater's, with its tables behind it. */
    state: new Int32Array(buffer, STATE, (TABLES_END - STATE) >> 2),
    runCounts: new Int32Array(buffer, RUN_COUNTS, ALL_SYMBOLS),
    tokens: new Int32Array(buffer, TOKENS, TOKEN_CAPACITY),
    cursor: new Int32Array(buffer, CURSOR, 2),
  };
});

/** Copies `bytes` to an address. */
export const copyIn = (address: number, bytes: Uint8Array): void => MEMORY.bytes.set(bytes, address - SCRATCH);

/** A view of `[start, end)`, which are addresses. */
export const bytesAt = (start: number, end: number): Uint8Array => new Uint8Array(KERNEL.buffer, start, end - start);
