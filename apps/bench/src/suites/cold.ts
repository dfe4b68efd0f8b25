/** What a command or a serverless function gets: the import and one call. */
import { gunzipSync, gzipSync } from 'node:zlib';
import { loadAddon } from '../addons.js';
import { sampleOf } from '../corpus.js';
import { raceFirstCalls, type FirstCall } from '../first-calls.js';
import { speedTarget, type Context, type Row, type Section, type Target } from '../results.js';
import { oneChunk, packingOptions } from '../tuned-zlib.js';
import { pack } from '../zstd-streams.js';

const LENGTHS = { '20 kB': 20_000, '200 kB': 200_000, '2 MB': 2_000_000 };
const PROCESSES_PER_ROUND = 3;

const ours = (expression: string, specifier = '@lz/deflate/gzip'): FirstCall => ({
  name: '@lz',
  specifier,
  expression,
});
const peer = (name: string, expression: string, note?: string): FirstCall => ({
  name,
  specifier: name,
  expression,
  note,
});

// eslint-disable-next-line @typescript-eslint/require-await -- a suite is an async generator
export async function* coldStarts(context: Context): AsyncGenerator<Section> {
  const processes = context.rounds * PROCESSES_PER_ROUND;
  for (const [size, length] of Object.entries(LENGTHS)) {
    const original = sampleOf(context.inputs, length);
    const targetsOf = (rows: Row[]): Target[] => (size === '200 kB' ? [speedTarget(rows, ['fflate'], 1.2)] : []);
    const unpackers = [
      ours('entry.decompress(input)'),
      peer('node:zlib', `entry.gunzipSync(input, ${JSON.stringify(oneChunk(length))})`, 'is told the size'),
      peer('pako', 'entry.ungzip(input)'),
      peer('fflate', 'entry.gunzipSync(input)', 'does not check the CRC'),
    ];
    const unpacking = raceFirstCalls(context, unpackers, { input: gzipSync(original), original, processes });
    yield { title: `import and first gunzip, ${size}`, rows: unpacking, targets: targetsOf(unpacking) };
    const packers = [
      ours('entry.compress(input)'),
      peer('node:zlib', `entry.gzipSync(input, ${JSON.stringify(packingOptions(original))})`),
      peer('libdeflate', 'entry.gzip(input)', 'WebAssembly'),
      peer('pako', 'entry.gzip(input)'),
      peer('fflate', 'entry.gzipSync(input)'),
    ];
    const packing = raceFirstCalls(context, packers, { input: original, original, restore: gunzipSync, processes });
    yield { title: `import and first gzip, ${size}`, rows: packing, targets: targetsOf(packing) };
  }
}

// eslint-disable-next-line @typescript-eslint/require-await -- a suite is an async generator
export async function* zstdColdStarts(context: Context): AsyncGenerator<Section> {
  const processes = context.rounds * PROCESSES_PER_ROUND;
  const unpackers = [
    ours('entry.decompress(input)', '@lz/zstd'),
    peer('fzstd', 'entry.decompress(input)', 'no checksum'),
    {
      ...peer('zstd-wasm', 'entry.init().then(() => entry.decompress(input))', 'WebAssembly'),
      specifier: '@bokuweb/zstd-wasm',
    },
    ...(loadAddon('zstd-napi') ? [peer('zstd-napi', 'entry.decompress(input)', 'native')] : []),
  ];
  for (const [size, length] of Object.entries(LENGTHS)) {
    const original = sampleOf(context.inputs, length);
    const rows = raceFirstCalls(context, unpackers, { input: pack(original), original, processes });
    const targets = size === '200 kB' ? [speedTarget(rows, ['fzstd'], 1.5)] : [];
    yield { title: `import and first unzstd, ${size}`, rows, targets };
  }
}
