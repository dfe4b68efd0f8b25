/** Every warm speed that the other suites take of our code, beside the same in another build of it. */
import { gunzipSync, gzipSync } from 'node:zlib';
import type { Codec } from '@lz/core';
import type * as Registry from '@lz/registry';
import { METHODS } from '@lz/registry';
import type * as Zip from '@lz/zip';
import { Build, thisBuild } from '../builds.js';
import { chunksOf, slices } from '../corpus.js';
import type { UseSimd } from '../plain.js';
import { wholeProcess } from '../programs.js';
import { call, callInPieces, raceCompressors, raceDecompressors, type Contender } from '../race.js';
import { atLeast, type Context, type Row, type Section } from '../results.js';
import { roundTrips, streamed } from './gzip.js';
import { smallFiles } from './zip.js';

const BOUND = 0.95;

/** Methods and levels that take seconds for a megabyte get this much of each file. */
const SLOW_SLICE = 1_500_000;
const SLOW_METHODS = ['ppm', 'huffman-adaptive', 'arithmetic'];

interface Threaded {
  compress(input: Uint8Array, options: object): Promise<Uint8Array>;
  decompress(input: Uint8Array, options: object): Promise<Uint8Array>;
}

/** Races one piece of work, which is given for each of the two builds. */
type Race = (context: Context, builds: Build[]) => Promise<Row[]>;

const codecOf = async (build: Build, method: string): Promise<Codec> =>
  (await build.load<typeof Registry>('@lz/registry')).loadMethod(method);

const codecsOf = (builds: Build[], method: string): Promise<Codec[]> =>
  Promise.all(builds.map((build) => codecOf(build, method)));

const asItIs = (input: Uint8Array): Uint8Array => input;

const packing =
  (method: string, options: object = {}, most = Infinity): Race =>
  async (context, builds) => {
    const codecs = await codecsOf(builds, method);
    const contenders = codecs.map((codec) => call(method, (input) => codec.compress(input, options)));
    const restore = (packed: Uint8Array): Uint8Array => codecs[1].decompress(packed, options);
    return raceCompressors(context, contenders, restore, slices(context.inputs, most));
  };

const unpacking =
  (method: string, most = Infinity): Race =>
  async (context, builds) => {
    const codecs = await codecsOf(builds, method);
    const contenders = codecs.map((codec) => call(method, (input) => codec.decompress(input)));
    return raceDecompressors(context, contenders, (input) => codecs[1].compress(input), slices(context.inputs, most));
  };

const strips =
  (method: string, stripLength: number, total: number, options: object = {}): Race =>
  async (context, builds) => {
    const codecs = await codecsOf(builds, method);
    const originals = slices(context.inputs, total);
    const packed = originals.map((input) =>
      chunksOf(input, stripLength).map((strip) => ({
        bytes: codecs[1].compress(strip, options),
        settings: { ...options, outputLength: strip.length },
      })),
    );
    const contenders = codecs.map((codec) =>
      callInPieces(method, (_, index) => packed[index].map(({ bytes, settings }) => codec.decompress(bytes, settings))),
    );
    return raceDecompressors(context, contenders, asItIs, originals);
  };

const threads =
  (method: string, specifier: string, direction: keyof Threaded): Race =>
  async (context, builds) => {
    const codec = await codecOf(builds[1], method);
    const modules = await Promise.all(builds.map((build) => build.load<Threaded>(specifier)));
    const contenders = modules.map((module) => call(method, (input) => module[direction](input, { threads: 2 })));
    const joined = [Buffer.concat(context.inputs)];
    return direction === 'compress'
      ? raceCompressors(context, contenders, (packed) => codec.decompress(packed), joined)
      : raceDecompressors(context, contenders, (input) => codec.compress(input), joined);
  };

const zipping =
  (contentsOf: (inputs: Uint8Array[]) => Uint8Array[], direction: 'zip' | 'unzip'): Race =>
  async (context, builds) => {
    const modules = await Promise.all(builds.map((build) => build.load<typeof Zip>('@lz/zip')));
    const contents = contentsOf(context.inputs);
    const files = contents.map((data, index) => ({ name: `f${index}`, data }));
    const unzip = (module: typeof Zip, archive: Uint8Array): Uint8Array[] =>
      module.unzip(archive).map(({ data }) => data);
    const joined = [Buffer.concat(contents)];
    if (direction === 'zip') {
      const packers = modules.map((module) => call('zip', () => module.zip(files)));
      return raceCompressors(context, packers, (archive) => Buffer.concat(unzip(modules[1], archive)), joined);
    }
    const unpackers = modules.map((module) => callInPieces('unzip', (archive) => unzip(module, archive)));
    return raceDecompressors(context, unpackers, () => modules[1].zip(files), joined);
  };

const command =
  (method: string): Race =>
  async (context, builds) => {
    const codec = await codecOf(builds[1], method);
    const contenders = builds.map((build) =>
      wholeProcess(context, 'lz', [...build.command, 'compress', '-c', '-m', method]),
    );
    return raceCompressors(context, contenders, (packed) => codec.decompress(packed), [Buffer.concat(context.inputs)]);
  };

/** With the package's kernel off, in each build that has one. */
const withoutSimd =
  (name: string, race: Race): Race =>
  async (context, builds) => {
    const specifier = `@lz/${name}/simd`;
    const switches = await Promise.all(
      builds
        .filter((build) => build.entries.has(specifier))
        .map((build) => build.load<{ useSimd: UseSimd }>(specifier)),
    );
    for (const { useSimd } of switches) useSimd(false);
    const rows = await race(context, builds);
    for (const { useSimd } of switches) useSimd(true);
    return rows;
  };

const plainRaces = (method: string, levels: number[]): [string, Race][] => [
  ...levels.map((level): [string, Race] => [
    `${method} ${level} without SIMD`,
    withoutSimd(method, packing(method, { level })),
  ]),
  [`${method} decoding without SIMD`, withoutSimd(method, unpacking(method))],
];

const withGzip = async (builds: Build[], contender: (gzip: Codec) => Contender): Promise<Contender[]> =>
  (await codecsOf(builds, 'gzip')).map(contender);

function races(methods: string[]): [string, Race][] {
  return [
    ['gzip 1', packing('gzip', { level: 1 })],
    ['gzip 9', packing('gzip', { level: 9 })],
    ['gzip 12', packing('gzip', { level: 12 }, SLOW_SLICE)],
    [
      'gzip messages',
      async (context, builds) => {
        const contenders = await withGzip(builds, (gzip) =>
          roundTrips('gzip', (one) => gzip.decompress(gzip.compress(one))),
        );
        return raceDecompressors(context, contenders, asItIs, slices(context.inputs, 300_000));
      },
    ],
    [
      'gzip in chunks',
      async (context, builds) => {
        const contenders = await withGzip(builds, (gzip) => streamed(() => gzip.createCompressor()));
        return raceCompressors(context, contenders, (packed) => gunzipSync(packed));
      },
    ],
    [
      'gunzip in chunks',
      async (context, builds) => {
        const contenders = await withGzip(builds, (gzip) => streamed(() => gzip.createDecompressor()));
        return raceDecompressors(context, contenders, gzipSync);
      },
    ],
    ...methods.flatMap((method): [string, Race][] => {
      const most = SLOW_METHODS.includes(method) ? SLOW_SLICE : Infinity;
      return [
        [`${method} encoding`, packing(method, {}, most)],
        [`${method} decoding`, unpacking(method, most)],
      ];
    }),
    ...plainRaces('zstd', [1, 2, 3, 4]),
    ...plainRaces('lz4', [1]),
    ['lzx 9', packing('lzx', { level: 9 }, SLOW_SLICE)],
    ['gif-lzw large strips', strips('gif-lzw', 2 ** 20, 2 ** 22, { subBlocks: true })],
    ['gif-lzw tiny strips', strips('gif-lzw', 256, 2 ** 19, { subBlocks: true })],
    ['tiff-lzw large strips', strips('tiff-lzw', 2 ** 20, 2 ** 22)],
    ['tiff-lzw tiny strips', strips('tiff-lzw', 256, 2 ** 19)],
    ['zip of small files', zipping(smallFiles, 'zip')],
    ['unzip of small files', zipping(smallFiles, 'unzip')],
    ['zip of large files', zipping((inputs) => inputs, 'zip')],
    ['unzip of large files', zipping((inputs) => inputs, 'unzip')],
    ['gzip on two threads', threads('gzip', '@lz/deflate/parallel', 'compress')],
    ['bzip2 on two threads', threads('bzip2', '@lz/bzip2/parallel', 'compress')],
    ['bunzip2 on two threads', threads('bzip2', '@lz/bzip2/parallel', 'decompress')],
    ['lz compress with gzip', command('gzip')],
    ['lz compress with bzip2', command('bzip2')],
  ];
}

export async function* againstBaseline(context: Context): AsyncGenerator<Section> {
  if (context.baseline === undefined) throw new Error('the suite baseline needs --baseline');
  const builds = [thisBuild(), new Build(context.baseline)];
  const theirs = (await builds[1].load<typeof Registry>('@lz/registry')).METHODS.map(({ name }) => name);
  const methods = METHODS.map(({ name }) => name).filter((name) => theirs.includes(name));
  for (const [title, race] of races(methods).filter(([name]) => context.match?.test(name) ?? true)) {
    const [ours, baseline] = await race(context, builds);
    const rows = [
      { ...ours, name: 'this build' },
      { ...baseline, name: 'baseline' },
    ];
    yield { title, rows, targets: [atLeast('median speed over the baseline', ours.MBps / baseline.MBps, BOUND)] };
  }
}
