/** The zstd contenders that run both in Node and in browsers. */
import type * as ZstdWasm from '@bokuweb/zstd-wasm';
import * as zstd from '@lz/zstd';
import { useSimd } from '@lz/zstd/simd';
import * as fzstd from 'fzstd';
import { andPlain } from './plain.js';
import { call, type Contender } from './race.js';

export const NO_CHECKSUM = 'no checksum';

export const ourPacker = (level: number): Contender => call('@lz', (input) => zstd.compress(input, { level }));

const ourUnpacker = (): Contender => call('@lz', (input) => zstd.decompress(input));

export const plainPackers = (level: number): Contender[] => andPlain(useSimd, ourPacker(level));

export const plainUnpackers = (): Contender[] => [
  ...andPlain(useSimd, ourUnpacker()),
  call('fzstd', (input) => fzstd.decompress(input), NO_CHECKSUM),
];

/** zstd-wasm's memory grows, which slows every array in the process, so the races of JavaScript must come before its own. */
export const wasmPackers = (wasm: typeof ZstdWasm, level: number): Contender[] => [
  ourPacker(level),
  call('zstd-wasm', (input) => wasm.compress(input, level), `the C library in WebAssembly; ${NO_CHECKSUM}`),
];

/** As for `wasmPackers`, these go last. */
export const wasmUnpackers = (wasm: typeof ZstdWasm): Contender[] => [
  ourUnpacker(),
  call('zstd-wasm', (input) => wasm.decompress(input), 'the C library in WebAssembly'),
];
