/** The zstd and LZ4 races that run in a browser. */
import * as zstdWasm from '@bokuweb/zstd-wasm';
import * as lz4 from '@lz/lz4';
import { useSimd as useLz4Simd } from '@lz/lz4/simd';
import { useSimd as useZstdSimd } from '@lz/zstd/simd';
import * as fzstd from 'fzstd';
import { compress, decompress } from 'lz4-wasm';
import {
  framePackers,
  frameUnpackers,
  raceBlockCompressors,
  raceBlockDecompressors,
  restoringWith,
} from '../lz4-races.js';
import { raceCompressors, raceDecompressors, type Setting } from '../race.js';
import { plainPackers, plainUnpackers, wasmPackers, wasmUnpackers } from '../zstd-contenders.js';
import { fetchStreams, runPage, type Races } from './page.js';

const LEVELS = [1, 3];

const unzstd = (packed: Uint8Array): Uint8Array => fzstd.decompress(packed);

async function* races(setting: Setting): ReturnType<Races> {
  const [packZstd, packLz4] = [await fetchStreams('zstd', setting), await fetchStreams('lz4', setting)];
  for (const level of LEVELS)
    yield [`zstd, level ${level}`, await raceCompressors(setting, plainPackers(level), unzstd)];
  yield ['zstd, decoding', await raceDecompressors(setting, plainUnpackers(), packZstd)];
  yield ['LZ4, level 1', await raceCompressors(setting, framePackers(), restoringWith(lz4.decompress))];
  const unpackers = frameUnpackers((index) => setting.inputs[index].length);
  yield ['LZ4, decoding', await raceDecompressors(setting, unpackers, packLz4)];

  // The WebAssembly peers come last, since their memories grow, which slows every array in the page.
  await zstdWasm.init();
  const wasm = 'zstd beside WebAssembly';
  for (const level of LEVELS) {
    yield [`${wasm}, level ${level}`, await raceCompressors(setting, wasmPackers(zstdWasm, level), unzstd)];
  }
  yield [`${wasm}, decoding`, await raceDecompressors(setting, wasmUnpackers(zstdWasm), packZstd)];
  const peers = [{ name: 'lz4-wasm', note: 'WebAssembly', compress, decompress }];
  yield ['LZ4 blocks, level 1', await raceBlockCompressors(setting, peers)];
  yield ['LZ4 blocks, decoding', await raceBlockDecompressors(setting, peers)];
}

await runPage(races, [useZstdSimd, useLz4Simd]);
