import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runTool, scratchFolder, text } from '@lz/testkit';
import { expect, it } from 'vitest';
import { andPlain } from '../src/plain.js';
import { call, raceDecompressors, rowOf } from '../src/race.js';
import { sizeTarget, speedTarget } from '../src/results.js';

const BENCH = fileURLToPath(new URL('../dist/bench.js', import.meta.url));

it('runs suites on a folder and prints JSON, and the bundles are within their sizes', () => {
  const folder = scratchFolder();
  writeFileSync(`${folder}/a`, text(20_000));
  const output = runTool(process.execPath, [
    BENCH,
    'speed',
    folder,
    '--only',
    'gzip,bundle',
    '--rounds',
    '1',
    '--json',
  ]);
  const { files, peers, sections } = JSON.parse(Buffer.from(output).toString());
  expect(files).toEqual([{ name: 'a', bytes: 20_000 }]);
  expect(sections[0].rows.map((row) => row.name)).toEqual(
    expect.arrayContaining(['@lz', 'node:zlib', 'libdeflate', 'pako', 'fflate']),
  );
  expect(peers).toMatchObject({ 'node:zlib': process.versions.zlib, pako: expect.stringMatching(/^\d+\.\d/) });
  expect(sections.at(-1).targets).toMatchObject(Array(8).fill({ met: true }));
});

const runSuite = (...args) => {
  const folder = scratchFolder();
  writeFileSync(`${folder}/a`, text(20_000));
  const output = runTool(process.execPath, [BENCH, 'speed', folder, '--rounds', '1', '--json', '--only', ...args]);
  return JSON.parse(Buffer.from(output).toString()).sections;
};

it(
  'finds that no entry allocates more than 64 kB at import, and that little is held after a call',
  { tags: ['costly'] },
  () => {
    const [{ targets }] = runSuite('allocation');
    expect(targets).toMatchObject([{ bound: 64, met: true }, { met: true }, { met: true }]);
    // A measure that saw no arrays would pass as well.
    expect(targets[1].value).toBeGreaterThan(100);
  },
);

it('runs a codec from its package and from each bundler', { tags: ['costly'] }, () => {
  const sections = runSuite('bundled', '--match', '^zstd$');
  expect(sections.map(({ title }) => title)).toEqual(['zstd encoding, bundled', 'zstd decoding, bundled']);
  expect(sections[1].rows.map(({ name }) => name)).toEqual(['package', 'esbuild', 'Vite']);
  expect(sections[1].targets).toMatchObject([{ bound: 0.9 }, { bound: 0.9 }]);
});

it('times first calls in new processes', { tags: ['costly'] }, () => {
  const sections = runSuite('cold');
  expect(sections.length).toBe(6);
  expect(sections[2]).toMatchObject({ title: 'import and first gunzip, 200 kB', targets: [{ bound: 1.2 }] });
  expect(sections.flatMap(({ rows }) => rows).every(({ MBps }) => MBps > 0)).toBe(true);
});

it('races zstd and LZ4 beside WebAssembly, whether or not the addons are built', () => {
  const sections = runSuite('zstd,unzstd,lz4-blocks');
  const targets = sections.flatMap((section) => section.targets).filter(({ what }) => what.includes('wasm'));
  expect(targets.map(({ bound }) => bound)).toEqual([1.15, 1.02, 1.3, 1.02, 1.8, 1.02, 1.15, 1, 1, 1.2]);
  expect(targets.every(({ value }) => value > 0)).toBe(true);
});

it('races zstd beside fzstd on messages and first calls', { tags: ['costly'] }, () => {
  const targets = runSuite('zstd-messages,zstd-cold').flatMap((section) => section.targets);
  expect(targets).toMatchObject(Array(2).fill({ what: 'speed over fzstd', bound: 1.5, value: expect.any(Number) }));
});

it('switches the kernel off for the plain row only', async () => {
  let isOn = true;
  const seen = [];
  const ours = call('@lz', (input) => (seen.push(isOn), input));
  const contenders = andPlain((on) => (isOn = on), ours);
  const rows = await raceDecompressors({ inputs: [text(100)], rounds: 1 }, contenders, (input) => input);
  expect([rows.map(({ name }) => name), seen, isOn]).toEqual([['@lz', '@lz, plain'], [true, false], true]);
});

it("takes each input's median, and the spread between rounds", () => {
  const times = [
    [1, 100, 2, 3, 2],
    [8, 8, 7, 9, 9],
  ];
  expect(rowOf('a', times, [0, 0], 20_000)).toMatchObject({ MBps: 2, spread: (12 - 9) / 2 / 11 });
});

it('races one build against another', () => {
  const sections = runSuite(
    'baseline',
    '--baseline',
    fileURLToPath(new URL('../../..', import.meta.url)),
    '--match',
    '^rle|^lz4.*without SIMD',
  );
  expect(sections.map(({ title, rows }) => [title, ...rows.map((row) => row.name)])).toEqual([
    ['rle encoding', 'this build', 'baseline'],
    ['rle decoding', 'this build', 'baseline'],
    ['lz4 1 without SIMD', 'this build', 'baseline'],
    ['lz4 decoding without SIMD', 'this build', 'baseline'],
  ]);
});

it('stops at a contender that gives wrong bytes', async () => {
  const context = { inputs: [text(100)], rounds: 1 };
  const racing = raceDecompressors(context, [call('cheat', (input) => input.subarray(1))], (input) => input);
  await expect(racing).rejects.toThrow('cheat gave wrong bytes');
});

it('judges targets against the fastest peer, and not at all without it', () => {
  const rows = [
    { name: 'ours', MBps: 30, bytes: 101 },
    { name: 'slow', MBps: 10, bytes: 100 },
    { name: 'fast', MBps: 20, bytes: 200 },
  ];
  expect(speedTarget(rows, ['slow', 'fast'], 1.6)).toMatchObject({ value: 1.5, met: false });
  expect(sizeTarget(rows, 'slow', 1.02)).toMatchObject({ value: 1.01, met: true });
  expect(speedTarget(rows, ['absent'], 1).met).toBeUndefined();
});
