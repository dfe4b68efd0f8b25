import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { loadMethod } from '@lz/registry';
import { slices } from '../corpus.js';
import { measureMemory, memoryTargets, repeated } from '../memory.js';
import { LZ, idleTimeOf, isInstalled, program, run } from '../programs.js';
import { call, raceCompressors, raceDecompressors, type Contender } from '../race.js';
import { sizeTarget, speedTarget, type Context, type Section } from '../results.js';

const WIMLIB = 'wimlib-imagex';

/** wimlib works on folders and image files. */
function wimlib(scratch: string): { capture: Contender; verify: Contender; extract(image: Uint8Array): Uint8Array } {
  const [folder, image] = [join(scratch, 'wim'), join(scratch, 'a.wim')];
  const startUp = (): number => idleTimeOf([WIMLIB, '--version']);
  const capture: Contender = {
    name: 'wimlib',
    note: 'a program, less its start-up',
    startUp,
    prepare(input) {
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, 'a'), input);
      rmSync(image, { force: true });
      return () => {
        run([WIMLIB, 'capture', folder, image, '--compress=lzx', '--chunk-size=2M', '--threads=1']);
        return () => readFileSync(image);
      };
    },
  };
  const extract = (bytes: Uint8Array): Uint8Array => {
    writeFileSync(image, bytes);
    return run([WIMLIB, 'extract', image, '1', '/a', '--to-stdout']);
  };
  const verify: Contender = {
    name: 'wimlib',
    note: 'a program, less its start-up; verifies and keeps no output',
    startUp,
    prepare(input) {
      writeFileSync(image, input);
      return () => {
        run([WIMLIB, 'verify', image]);
        return () => extract(input);
      };
    },
  };
  return { capture, verify, extract };
}

export async function* lzxFigures(context: Context): AsyncGenerator<Section> {
  const lzx = await loadMethod('lzx');
  const peer = isInstalled(WIMLIB) ? wimlib(context.scratch) : undefined;
  const images: Uint8Array[] = [];
  const contenders = [
    call('level 6', (input) => lzx.compress(input)),
    call('level 9', (input) => lzx.compress(input, { level: 9 })),
    peer?.capture,
  ];
  // These take so long that one round is steady.
  const rows = await raceCompressors({ ...context, rounds: 1 }, contenders, (packed, index, name) =>
    name === 'wimlib' ? peer!.extract((images[index] = packed)) : lzx.decompress(packed),
  );
  for (const [place, size, speed] of [
    [0, 1.1, 3],
    [1, 1.02, 0.35],
  ]) {
    const pair = [{ ...rows[place], name: '@lz' }, ...rows.slice(2)];
    yield {
      title: `LZX, ${rows[place].name}`,
      rows: pair,
      targets: [sizeTarget(pair, 'wimlib', size), speedTarget(pair, ['wimlib'], speed)],
    };
  }
  const frames = context.inputs.map((input) => lzx.compress(input));
  const decoders = [call('@lz', (_, index) => lzx.decompress(frames[index])), peer?.verify];
  const decoding = await raceDecompressors(
    context,
    decoders,
    (input) => images[context.inputs.indexOf(input)] ?? input,
  );
  yield { title: 'LZX decoding', rows: decoding, targets: [speedTarget(decoding, ['wimlib'], 0.7)] };
}

export async function* bestGzip(context: Context): AsyncGenerator<Section> {
  const gzip = await loadMethod('gzip');
  const once = { ...context, rounds: 1 };
  const ours = call('@lz', (input) => gzip.compress(input, { level: 12 }));
  const peer = 'libdeflate-gzip -12 -c';
  const rows = await raceCompressors(once, [ours, program(context, peer)], (packed) => gunzipSync(packed));
  yield { title: 'gzip, level 12', rows, targets: [sizeTarget(rows, peer, 1.005), speedTarget(rows, [peer], 0.35)] };
  const sliced = await raceCompressors(
    once,
    [ours, program(context, 'zopfli -c')],
    (packed) => gunzipSync(packed),
    slices(context.inputs, 200_000),
  );
  yield { title: 'gzip, level 12, first 200 kB of each file', rows: sliced, targets: [] };
}

export async function* optimalMemory({ inputs }: Context): AsyncGenerator<Section> {
  const sample = Buffer.concat([...repeated(slices(inputs, 1e6), 9e6)]);
  const idle = await measureMemory([LZ[1], 'compress'], []);
  const targets = [];
  for (const words of ['-m gzip -12', '-m lzx-raw', '-m lzx-raw -8']) {
    targets.push(...(await memoryTargets(`compress -T1 ${words}`, sample, idle.peakMB, 100)));
  }
  yield {
    title: 'lz: peak resident MB above the idle process, for 9 MB of data and ten times that',
    rows: [],
    targets,
  };
}
