import { gunzipSync } from 'node:zlib';
import * as bzip2 from '@lz/bzip2/parallel';
import * as gzip from '@lz/deflate/parallel';
import { sampleOf } from '../corpus.js';
import { raceFirstCalls, type FirstCall } from '../first-calls.js';
import { measureMemory, memoryTargets, repeated } from '../memory.js';
import { LZ, wholeProcess } from '../programs.js';
import { call, raceCompressors, raceDecompressors, type Contender } from '../race.js';
import { speedTarget, type Context, type Section } from '../results.js';
import { pack, unpack } from './bzip2.js';

const gunzip = (packed: Uint8Array): Uint8Array => gunzipSync(packed);

export function twoAndOne(work: (input: Uint8Array, options: { threads: number }) => Promise<Uint8Array>): Contender[] {
  return [
    call('two threads', (input) => work(input, { threads: 2 })),
    call('one thread', (input) => work(input, { threads: 1 })),
  ];
}

export async function* threadSpeed(context: Context): AsyncGenerator<Section> {
  const joined = [Buffer.concat(context.inputs)];
  const races = {
    gzip: () => raceCompressors(context, twoAndOne(gzip.compress), gunzip, joined),
    bzip2: () => raceCompressors(context, twoAndOne(bzip2.compress), unpack, joined),
    bunzip2: () => raceDecompressors(context, twoAndOne(bzip2.decompress), pack, joined),
    BGZF: async () => {
      const blocks = await gzip.compress(joined[0], { bgzf: true });
      return raceDecompressors(context, twoAndOne(gzip.decompress), () => blocks, joined);
    },
  };
  for (const [name, race] of Object.entries(races)) {
    const rows = await race();
    yield { title: `${name} on threads, all files joined`, rows, targets: [speedTarget(rows, ['one thread'], 1.6)] };
  }
}

/** Workers take time to start, and each compiles the codec for itself. */
export async function* firstThreadCalls(context: Context): AsyncGenerator<Section> {
  const original = sampleOf(context.inputs, 32_000_000);
  const jobs = {
    bunzip2: { specifier: '@lz/bzip2/parallel', input: pack(original) },
    BGZF: { specifier: '@lz/deflate/parallel', input: await gzip.compress(original, { bgzf: true }) },
  };
  for (const [format, { specifier, input }] of Object.entries(jobs)) {
    const on = (name: string, threads: number): FirstCall => ({
      name,
      specifier,
      expression: `entry.decompress(input, { threads: ${threads} })`,
    });
    const course = { input, original, processes: 2 * context.rounds, withImport: false };
    const rows = raceFirstCalls(context, [on('two threads', 2), on('one thread', 1)], course);
    yield {
      title: `${format} on threads, the first call, 32 MB`,
      rows,
      targets: [speedTarget(rows, ['one thread'], 1.6)],
    };
  }
}

export async function* commandSpeed(context: Context): AsyncGenerator<Section> {
  const joined = [Buffer.concat(context.inputs)];
  const lz = (words: string): Contender | undefined =>
    wholeProcess(context, `lz ${words}`, [...LZ, ...words.split(' ')]);
  const gzipRows = await raceCompressors(
    context,
    [lz('compress -c'), wholeProcess(context, 'pigz -c')],
    gunzip,
    joined,
  );
  yield {
    title: 'lz compress, all files joined, all cores',
    rows: gzipRows,
    targets: [speedTarget(gzipRows, ['pigz -c'], 1)],
  };
  const contenders = [
    lz('compress -c -m bzip2'),
    wholeProcess(context, 'bzip2 -c'),
    wholeProcess(context, 'lbzip2 -c'),
  ];
  const rows = await raceCompressors(context, contenders, unpack, joined);
  yield { title: 'the same with bzip2', rows, targets: [speedTarget(rows, ['bzip2 -c'], 1.5)] };
}

export async function* threadMemory({ inputs }: Context): AsyncGenerator<Section> {
  const sample = Buffer.concat([
    ...repeated(
      inputs.map((input) => input.subarray(0, 4e6)),
      40e6,
    ),
  ]);
  const idle = await measureMemory([LZ[1], 'compress'], []);
  const jobs = { 'compress -m gzip': sample, 'compress -m bzip2': sample, 'decompress -m bzip2': pack(sample) };
  const targets = [];
  for (const [words, input] of Object.entries(jobs)) {
    for (const threads of [1, 2]) {
      targets.push(...(await memoryTargets(`${words} -T${threads}`, input, idle.peakMB, 40 * threads)));
    }
  }
  yield {
    title: 'lz: peak resident MB above the idle process, for 40 MB of data and ten times that',
    rows: [],
    targets,
  };
}
