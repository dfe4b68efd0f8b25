import { createRequire } from 'node:module';
import type * as ZstdWasm from '@bokuweb/zstd-wasm';
import * as zstd from '@lz/zstd';
import * as parallel from '@lz/zstd/parallel';
import * as fzstd from 'fzstd';
import { isInstalled, program, run } from '../programs.js';
import { call, raceCompressors, raceDecompressors } from '../race.js';
import { sizeTarget, speedTarget, type Context, type Section } from '../results.js';
import { twoAndOne } from './threads.js';

/** The C program makes and checks the streams where it is installed. They have their size, as those of files do. */
const pack = (input: Uint8Array): Uint8Array =>
  isInstalled('zstd')
    ? run(['zstd', `--stream-size=${input.length}`], input)
    : zstd.compress(input, { inputLength: input.length });
const unpack = (packed: Uint8Array): Uint8Array =>
  isInstalled('zstd') ? run(['zstd', '-d'], packed) : zstd.decompress(packed);

export async function* zstdSpeed(context: Context): AsyncGenerator<Section> {
  for (const level of [1, 3, 9, 19]) {
    // By default the program reads and writes on threads of their own.
    const peer = `zstd -${level} --single-thread --no-asyncio -c`;
    const contenders = [call('@lz', (input) => zstd.compress(input, { level })), program(context, peer)];
    const rows = await raceCompressors({ ...context, rounds: level === 19 ? 1 : context.rounds }, contenders, unpack);
    const targets =
      level === 3 ? [speedTarget(rows, [peer], 0.5), sizeTarget(rows, peer, 1.02)] : [sizeTarget(rows, peer, 1.05)];
    yield { title: `zstd, level ${level}`, rows, targets };
  }
}

export async function* unzstdSpeed(context: Context): AsyncGenerator<Section> {
  const ours = call('@lz', (input) => zstd.decompress(input));
  const contenders = [
    ours,
    call('fzstd', (input) => fzstd.decompress(input), 'no checksum'),
    program(context, 'zstd --no-asyncio -dc', zstd.compress('a')),
  ];
  const rows = await raceDecompressors(context, contenders, pack);
  yield { title: 'unzstd', rows, targets: [speedTarget(rows, ['fzstd'], 2.2)] };

  // It comes last, since its memory grows, which slows every array in the process.
  const wasm = createRequire(import.meta.url)('@bokuweb/zstd-wasm') as typeof ZstdWasm;
  await wasm.init();
  const port = call('zstd-wasm', (input) => wasm.decompress(input), 'the C library in WebAssembly');
  yield {
    title: 'unzstd, beside WebAssembly',
    rows: await raceDecompressors(context, [ours, port], pack),
    targets: [],
  };
}

export async function* zstdThreads(context: Context): AsyncGenerator<Section> {
  const rows = await raceCompressors(context, twoAndOne(parallel.compress), unpack, [Buffer.concat(context.inputs)]);
  yield { title: 'zstd on threads, all files joined', rows, targets: [speedTarget(rows, ['one thread'], 1.6)] };
}
