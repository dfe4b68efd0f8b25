import { isLzError } from '@lz/core';
import * as unix from '@lz/lzw/unix';
import * as kit from '@lz/testkit';
import { expect, it } from 'vitest';
import { measureOutput } from '../src/engine/measure.js';

const { available, expectBytes, runTool } = kit;

kit.codecContract(unix, { variants: [{ maxBits: 9 }, { maxBits: 10 }], endMark: false });

const data = kit.join(kit.text(400_000), kit.noise(200_000), kit.mixed(400_000, 2));

it.runIf(available('compress', 'gzip')).each([9, 10, 11, 12, 13, 14, 15, 16])(
  'agrees with the Unix tools at %i bits',
  (maxBits) => {
    const ours = unix.compress(data, { maxBits });
    expectBytes(runTool('gzip', ['-dc'], ours), data);
    expectBytes(kit.runCoder(unix.createCompressor({ maxBits }), kit.split(data, [1, 777])), ours);
    // Debian's compress writes 9-bit files that it cannot read itself.
    if (maxBits === 9) return;
    const theirs = runTool('compress', ['-cf', `-b${maxBits}`], data);
    expectBytes(runTool('compress', ['-dc'], ours), data);
    expectBytes(kit.runCoder(unix.createDecompressor(), kit.split(theirs, [1, 77])), data);
    expect(ours.length).toBeLessThan(theirs.length * 1.01);
  },
);

it.runIf(available('vectors'))('decodes the vectors', () => {
  for (const { path, output } of kit.vectors('compress-Z/'))
    expect(kit.sha256(unix.decompress(kit.readShared(path))), path).toBe(output.sha256);
});

it.each([
  ['17:5 0:2 1', 'LZ_UNSUPPORTED'],
  ['16:5 1:2 1', 'LZ_UNSUPPORTED'],
  ['16:5 0:2 1 257:9', 'LZ_CORRUPT'],
  ['16:5 0:2 1 97:9 258:9', 'LZ_CORRUPT'],
])('refuses %s', (bits, code) => {
  expect(kit.errorOf(() => unix.decompress(kit.lsbBits(`0x9d1f:16 ${bits}`))).code).toBe(code);
});

it.each([9, 12, 16])('knows the length of the output at %i bits before it decodes', (maxBits) => {
  const widths = { minWidth: 9, maxWidth: Math.max(maxBits, 10), early: 0, padsGroups: true };
  const dialect = { ...widths, firstCode: 257, maxEntries: 1 << maxBits };
  for (let length = data.length; length > 100; length = Math.floor(length * 0.6)) {
    const file = unix.compress(data.subarray(0, length), { maxBits });
    expect(measureOutput(file.subarray(3), dialect)).toBe(length);
    expectBytes(unix.decompress(file), data.subarray(0, length));
  }
});

it('decodes long damaged files in one call as a coder does', () => {
  const [file, random] = [unix.compress(data), kit.seededRandom(1)];
  const outcome = (decode) => {
    try {
      return kit.sha256(decode());
    } catch (error) {
      if (!isLzError(error)) throw error;
      return error.code;
    }
  };
  for (let round = 0; round < 40; round++) {
    const damaged = file.slice(0, 70_000 + random(400_000));
    // Every third is read with other settings than it has.
    if (round % 3 === 0) damaged[2] = random(2) * 0x80 + 9 + random(8);
    damaged[3 + random(damaged.length - 3)] = random(256);
    const inChunks = outcome(() => kit.runCoder(unix.createDecompressor(), [damaged]));
    expect(outcome(() => unix.decompress(damaged))).toBe(inChunks);
  }
});
