import { createRequire } from 'node:module';
import * as parallel from '@lz/lzma/parallel';
import * as xz from '@lz/lzma/xz';
import type * as XzDecompress from 'xz-decompress';
import { isInstalled, program, run } from '../programs.js';
import { call, callInPieces, raceCompressors, raceDecompressors } from '../race.js';
import { sizeTarget, speedTarget, type Context, type Section } from '../results.js';
import { twoAndOne } from './threads.js';

/** The C program makes and checks the streams where it is installed. */
const pack = (input: Uint8Array): Uint8Array => (isInstalled('xz') ? run(['xz', '-T1'], input) : xz.compress(input));
const unpack = (packed: Uint8Array): Uint8Array =>
  isInstalled('xz') ? run(['xz', '-d'], packed) : xz.decompress(packed);

export async function* xzSpeed(context: Context): AsyncGenerator<Section> {
  for (const { level, speed, size } of [
    { level: 1, speed: 0.7, size: 1.02 },
    { level: 6, speed: 0.6, size: 1.01 },
  ]) {
    const peer = `xz -${level} -T1 -c`;
    const rows = await raceCompressors(
      context,
      [call('@lz', (input) => xz.compress(input, { level })), program(context, peer)],
      unpack,
    );
    yield {
      title: `xz, level ${level}`,
      rows,
      targets: [speedTarget(rows, [peer], speed), sizeTarget(rows, peer, size)],
    };
  }
}

export async function* unxzSpeed(context: Context): AsyncGenerator<Section> {
  const { XzReadableStream } = createRequire(import.meta.url)('xz-decompress') as typeof XzDecompress;
  async function throughWasm(input: Uint8Array): Promise<Uint8Array[]> {
    const source = new ReadableStream<Uint8Array>({
      start: (controller) => (controller.enqueue(input), controller.close()),
    });
    const pieces = [];
    for (let reader = new XzReadableStream(source).getReader(), next; !(next = await reader.read()).done;)
      pieces.push(next.value);
    return pieces;
  }
  const contenders = [
    call('@lz', (input) => xz.decompress(input)),
    program(context, 'xz -T1 -dc', xz.compress('a')),
    callInPieces('xz-decompress', throughWasm, 'WebAssembly; its pieces are not joined'),
  ];
  const rows = await raceDecompressors(context, contenders, pack);
  yield {
    title: 'unxz',
    rows,
    targets: [speedTarget(rows, ['xz-decompress'], 1), speedTarget(rows, ['xz -T1 -dc'], 0.7)],
  };
}

export async function* xzThreads(context: Context): AsyncGenerator<Section> {
  const joined = [Buffer.concat(context.inputs)];
  let blocks!: Uint8Array;
  // It takes so long that one round is steady.
  const once = { ...context, rounds: 1 };
  const packing = await raceCompressors(
    once,
    twoAndOne(parallel.compress),
    (packed) => unpack((blocks = packed)),
    joined,
  );
  yield {
    title: 'xz on threads, all files joined',
    rows: packing,
    targets: [speedTarget(packing, ['one thread'], 1.6)],
  };
  const rows = await raceDecompressors(context, twoAndOne(parallel.decompress), () => blocks, joined);
  yield { title: 'unxz on threads, all files joined', rows, targets: [speedTarget(rows, ['one thread'], 1.6)] };
}
