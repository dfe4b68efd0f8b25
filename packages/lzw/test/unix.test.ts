import * as unix from '@lz/lzw/unix';
import * as kit from '@lz/testkit';
import { expect, it } from 'vitest';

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
