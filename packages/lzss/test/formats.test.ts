import { readFileSync, writeFileSync } from 'node:fs';
import * as heatshrink from '@lz/lzss/heatshrink';
import * as okumura from '@lz/lzss/okumura';
import * as szdd from '@lz/lzss/szdd';
import * as kit from '@lz/testkit';
import { HeatshrinkDecoder } from 'heatshrink-ts';
import { expect, it } from 'vitest';

const { available, codecContract, expectBytes, readShared, runTool } = kit;
const headerless = { endMark: false, stopsAtLength: true };

codecContract(okumura, {
  ...headerless,
  variants: [
    { ringSize: 256, fill: 0 },
    { ringSize: 32768, start: 5 },
    { lengthBits: 2, parse: 'optimal' },
  ],
});
codecContract(szdd, { variants: [{ finder: 'binary-tree', parse: 'lazy' }] });
codecContract(heatshrink, { ...headerless, variants: [{ windowBits: 4 }, { windowBits: 15, lookaheadBits: 14 }] });

it('gives the fill byte for a match into the ring before any output', () => {
  expectBytes(okumura.decompress(Uint8Array.of(0, 9, 2)), kit.utf8('     '));
  expectBytes(okumura.decompress(Uint8Array.of(0, 9, 0), { fill: 7 }), Uint8Array.of(7, 7, 7));
  expectBytes(heatshrink.decompress(kit.msbBits('0 100:11 2:4')), new Uint8Array(3));
  expect(okumura.compress(' '.repeat(18)).length).toBe(3);
});

it('refuses rings and windows that cannot be', () => {
  for (const options of [{ ringSize: 1000 }, { lengthBits: 5 }, { start: 4096 }]) {
    expect(() => okumura.compress('', options)).toThrow(Object.keys(options)[0]);
  }
  expect(() => heatshrink.compress('', { windowBits: 8, lookaheadBits: 8 })).toThrow(/lookaheadBits/);
});

it('streams SZDD when it is told the length, and holds it to that', () => {
  const data = kit.text(400_000);
  const coder = szdd.createCompressor({ inputLength: data.length });
  coder.write(data);
  const early = kit.drain(coder);
  expect(early.length).toBeGreaterThan(100_000);
  coder.end();
  expectBytes(kit.join(early, kit.drain(coder)), szdd.compress(data));
  expectBytes(szdd.compress(data, { inputLength: data.length }), szdd.compress(data));
  expect(() => szdd.compress(data, { inputLength: 1 })).toThrow(/inputLength/);
});

it.runIf(available('mscompress', 'msexpand'))("agrees with mscompress and msexpand, also on Okumura's layout", () => {
  const folder = kit.scratchFolder();
  Object.values(kit.samples(70_000)).forEach((data, index) => {
    const ours = szdd.compress(data);
    expectBytes(runTool('msexpand', [], ours), data);
    expectBytes(okumura.compress(data, { start: 4080 }), ours.subarray(14));
    // mscompress can take seconds for longer runs. This is still more than twice its window.
    writeFileSync(`${folder}/${index}`, data.subarray(0, 10_000));
    runTool('mscompress', [`${folder}/${index}`]);
    expectBytes(szdd.decompress(readFileSync(`${folder}/${index}_`)), data.subarray(0, 10_000));
  });
});

it('writes heatshrink that heatshrink-ts reads', () => {
  for (const data of Object.values(kit.samples(5000))) {
    const decoder = new HeatshrinkDecoder(8, 4, 64);
    decoder.process(heatshrink.compress(data, { windowBits: 8 }));
    expectBytes(decoder.getOutput(), data);
  }
});

it.runIf(available('vectors'))('decodes the vectors', () => {
  const read = (name) => readShared(`vectors/heatshrink/pyheatshrink/${name}`);
  expectBytes(heatshrink.decompress(read('foo.hs')), read('foo.txt'));
  expectBytes(heatshrink.decompress(read('foo-8-5.hs'), { windowBits: 8, lookaheadBits: 5 }), read('foo.txt'));
  const game = readShared('vectors/lzss/auroralib/Test.lz').subarray(16);
  expectBytes(okumura.decompress(game, { ringSize: 1024, fill: 0 }), readShared('vectors/lzss/auroralib/Test.bmp'));
});
