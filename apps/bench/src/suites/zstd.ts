import { createRequire } from 'node:module';
import type * as ZstdWasm from '@bokuweb/zstd-wasm';
import * as zstd from '@lz/zstd';
import * as parallel from '@lz/zstd/parallel';
import { useSimd } from '@lz/zstd/simd';
import * as fzstd from 'fzstd';
import type * as ZstdNapi from 'zstd-napi';
import { loadAddon } from '../addons.js';
import { chunksOf, slices } from '../corpus.js';
import { andPlain } from '../plain.js';
import { program } from '../programs.js';
import { call, callInPieces, raceCompressors, raceDecompressors, type Contender } from '../race.js';
import { sizeTarget, speedTarget, type Context, type Section } from '../results.js';
import {
  NO_CHECKSUM,
  ourPacker,
  plainPackers,
  plainUnpackers,
  wasmPackers,
  wasmUnpackers,
} from '../zstd-contenders.js';
import { pack, packEach, unpack } from '../zstd-streams.js';
import { twoAndOne } from './threads.js';

/** How many times as fast as zstd-wasm each level must be. */
const LEADS = new Map([
  [1, 1.15],
  [3, 1.3],
  [9, 1.8],
]);

/** By default the program reads and writes on threads of their own. */
const commandFor = (level: number): string => `zstd -${level} --single-thread --no-asyncio -c`;

async function loadWasm(): Promise<typeof ZstdWasm> {
  const wasm = createRequire(import.meta.url)('@bokuweb/zstd-wasm') as typeof ZstdWasm;
  await wasm.init();
  return wasm;
}

export async function* zstdSpeed(context: Context): AsyncGenerator<Section> {
  const wasm = await loadWasm();
  const napi = loadAddon<typeof ZstdNapi>('zstd-napi');
  for (const [level, lead] of LEADS) {
    const title = `zstd, level ${level}`;
    if (context.match?.test(title) === false) continue;
    const command = commandFor(level);
    const contenders = [
      ...wasmPackers(wasm, level),
      napi && call('zstd-napi', (input) => napi.compress(input, { compressionLevel: level }), `native; ${NO_CHECKSUM}`),
      program(context, command),
    ];
    const rows = await raceCompressors(context, contenders, unpack);
    const targets = [
      speedTarget(rows, ['zstd-wasm'], lead),
      sizeTarget(rows, 'zstd-wasm', 1.02),
      ...(level === 3 ? [speedTarget(rows, [command], 0.5)] : []),
      sizeTarget(rows, command, level === 3 ? 1.02 : 1.05),
    ];
    yield { title, rows, targets };
  }
}

export async function* bestZstd(context: Context): AsyncGenerator<Section> {
  const command = commandFor(19);
  const rows = await raceCompressors({ ...context, rounds: 1 }, [ourPacker(19), program(context, command)], unpack);
  yield { title: 'zstd, level 19', rows, targets: [sizeTarget(rows, command, 1.05)] };
}

/** What the kernel adds. zstd-wasm is not in this process. */
export async function* plainZstd(context: Context): AsyncGenerator<Section> {
  for (const level of [1, 3]) {
    const rows = await raceCompressors(context, plainPackers(level), unpack);
    yield { title: `zstd with and without SIMD, level ${level}`, rows, targets: [] };
  }
  const rows = await raceCompressors(context, plainPackers(9), unpack, slices(context.inputs, 2_000_000));
  yield { title: 'zstd with and without SIMD, the first 2 MB of each file, level 9', rows, targets: [] };
}

export async function* unzstdSpeed(context: Context): AsyncGenerator<Section> {
  const first = await raceDecompressors(context, plainUnpackers(), pack);
  yield { title: 'unzstd, beside JavaScript', rows: first, targets: [speedTarget(first, ['fzstd'], 2.2)] };

  const napi = loadAddon<typeof ZstdNapi>('zstd-napi');
  const contenders = [
    ...wasmUnpackers(await loadWasm()),
    napi && call('zstd-napi', (input) => napi.decompress(input), 'native'),
    program(context, 'zstd --no-asyncio -dc', zstd.compress('a')),
  ];
  const rows = await raceDecompressors(context, contenders, pack);
  yield { title: 'unzstd, beside WebAssembly', rows, targets: [speedTarget(rows, ['zstd-wasm'], 1.15)] };
}

export async function* zstdMessages(context: Context): AsyncGenerator<Section> {
  const originals = slices(context.inputs, 300 * 1000);
  const streams = originals.map((input) => packEach(chunksOf(input, 300), context.scratch));
  const decoding = (name: string, decode: (stream: Uint8Array) => Uint8Array, note?: string): Contender =>
    callInPieces(name, (_, index) => streams[index].map((stream) => decode(stream)), note);
  const contenders = [
    ...andPlain(useSimd, decoding('@lz', zstd.decompress)),
    decoding('fzstd', fzstd.decompress, NO_CHECKSUM),
  ];
  const rows = await raceDecompressors(context, contenders, (input) => input, originals);
  yield { title: 'unzstd of 300-byte messages', rows, targets: [speedTarget(rows, ['fzstd'], 1.5)] };
}

export async function* zstdThreads(context: Context): AsyncGenerator<Section> {
  const rows = await raceCompressors(context, twoAndOne(parallel.compress), unpack, [Buffer.concat(context.inputs)]);
  yield { title: 'zstd on threads, all files joined', rows, targets: [speedTarget(rows, ['one thread'], 1.6)] };
}
