import { createRequire } from 'node:module';
import type WasmBzip2 from '@foxglove/wasm-bz2';
import * as bzip2 from '@lz/bzip2';
import compressjs from 'compressjs';
import seekBzip from 'seek-bzip';
import unbzip2 from 'unbzip2-stream';
import { slices } from '../corpus.js';
import { fibonacci, periodic, prose } from '../inputs.js';
import { isInstalled, program, run } from '../programs.js';
import { call, raceCompressors, raceDecompressors } from '../race.js';
import { atMost, sizeTarget, speedTarget, type Context, type Section } from '../results.js';

/** The C program makes and checks the streams where it is installed. */
export const pack = (input: Uint8Array): Uint8Array =>
  isInstalled('bzip2') ? run(['bzip2', '-9'], input) : bzip2.compress(input);
export const unpack = (packed: Uint8Array): Uint8Array =>
  isInstalled('bzip2') ? run(['bzip2', '-d'], packed) : bzip2.decompress(packed);

const ours = call('@lz', (input) => bzip2.compress(input));

export async function* bzip2Speed(context: Context): AsyncGenerator<Section> {
  const rows = await raceCompressors(
    context,
    [ours, program(context, 'bzip2 -9 -c'), program(context, 'lbzip2 -9 -n1 -c')],
    unpack,
  );
  yield {
    title: 'bzip2, level 9',
    rows,
    targets: [
      speedTarget(rows, ['bzip2 -9 -c'], 1),
      speedTarget(rows, ['lbzip2 -9 -n1 -c'], 0.8),
      sizeTarget(rows, 'bzip2 -9 -c', 1.002),
    ],
  };

  const slow = call('compressjs', (input) => Uint8Array.from(compressjs.Bzip2.compressFile(input)));
  const sliced = await raceCompressors(context, [ours, slow], unpack, slices(context.inputs, 200_000));
  yield { title: 'bzip2, first 200 kB of each file', rows: sliced, targets: [] };
}

function throughUnbzip2(input: Uint8Array): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    const pieces: Uint8Array[] = [];
    const stream = unbzip2().on('data', (piece: Uint8Array) => pieces.push(piece));
    stream.on('error', reject).on('end', () => resolve(Buffer.concat(pieces)));
    stream.end(input);
  });
}

export async function* bunzip2Speed(context: Context): AsyncGenerator<Section> {
  const wasmModule = createRequire(import.meta.url)('@foxglove/wasm-bz2') as typeof WasmBzip2;
  const wasm = await wasmModule.init();
  const decoder = call('@lz', (input) => bzip2.decompress(input));
  const contenders = [
    decoder,
    program(context, 'bzip2 -dc', bzip2.compress('a')),
    program(context, 'lbzip2 -n1 -dc', bzip2.compress('a')),
    call(
      'wasm-bz2',
      (input, index) => wasm.decompress(input, context.inputs[index].length, { small: false }),
      'is told the size',
    ),
  ];
  const rows = await raceDecompressors(context, contenders, pack);
  yield {
    title: 'bunzip2',
    rows,
    targets: [speedTarget(rows, ['bzip2 -dc', 'wasm-bz2'], 1), speedTarget(rows, ['lbzip2 -n1 -dc'], 0.8)],
  };

  const slow = [
    call('seek-bzip', (input) => seekBzip.decode(input)),
    call('unbzip2-stream', throughUnbzip2),
    call('compressjs', (input) => new Uint8Array(compressjs.Bzip2.decompressFile(input))),
  ];
  const sliced = await raceDecompressors(context, [decoder, ...slow], pack, slices(context.inputs, 1_000_000));
  yield { title: 'bunzip2, first 1 MB of each file', rows: sliced, targets: [] };
}

export async function* bzip2WorstCases(context: Context): AsyncGenerator<Section> {
  const length = 4_500_000;
  const kinds = {
    text: prose(context.inputs, length),
    'period 2': periodic(length, 2),
    'period 7': periodic(length, 7),
    'period 1001': periodic(length, 1001),
    Fibonacci: fibonacci(length),
    'all equal': periodic(length, 1),
  };
  const [{ details }] = await raceCompressors(context, [ours], unpack, Object.values(kinds));
  const targets = Object.keys(kinds).map((kind, index) =>
    atMost(kind, details[index].milliseconds / details[0].milliseconds, 2),
  );
  yield { title: 'bzip2: time over that of text', rows: [], targets: targets.slice(1) };
}
