import { available, expectBytes, join, mixed, runTool, utf8 } from '@lz/testkit';
import { expect, it } from 'vitest';
import { folderWith } from './run.js';

const data = mixed(30_000);

it.runIf(available('xz', 'lzip', 'zstd', 'lz4')).each([
  ['.xz', ['xz'], 1],
  ['.lzma', ['xz', '--format=lzma'], 1],
  ['.lz', ['lzip'], 0],
  ['.zst', ['zstd'], 1],
  ['.lz4', ['lz4'], 1],
])(
  'writes %s by its extension, tells it by its content, and takes trailing bytes as its tool does',
  (extension, [tool, ...flags], status) => {
    const folder = folderWith({ a: data });
    folder.lz(`compress a -o b${extension}`);
    expectBytes(runTool(tool, ['-dc', ...flags], folder.read(`b${extension}`)), data);
    const theirs = runTool(tool, ['-c', ...flags], data);
    expectBytes(folder.lz('decompress', theirs).stdout, data);
    expect(folder.lz('test', join(theirs, utf8('garbage'))).status).toBe(status);
  },
);

it.runIf(available('lz4'))('goes by the name where a long skippable frame hides the format', () => {
  const skippable = join([0x50, 0x2a, 0x4d, 0x18, 99, 0, 0, 0], new Uint8Array(99));
  const folder = folderWith({ 'a.lz4': join(skippable, runTool('lz4', ['-c'], data)) });
  expectBytes(folder.lz('decompress -c a.lz4').stdout, data);
});
