import { existsSync } from 'node:fs';
import { available, expectBytes, join, mixed, runTool, utf8 } from '@lz/testkit';
import { expect, it } from 'vitest';
import { folderWith } from './run.js';

const data = mixed(30_000);

it.runIf(available('xz', 'lzip', 'zstd', 'lz4')).each([
  ['.xz', ['xz']],
  ['.lzma', ['xz', '--format=lzma']],
  ['.lz', ['lzip']],
  ['.zst', ['zstd']],
  ['.lz4', ['lz4']],
])(
  'writes %s by its extension, tells it by its content, and fails on trailing bytes',
  async (extension, [tool, ...flags]) => {
    const folder = folderWith({ a: data });
    await folder.lz(`compress a -o b${extension}`);
    expectBytes(runTool(tool, ['-dc', ...flags], folder.read(`b${extension}`)), data);
    const theirs = runTool(tool, ['-c', ...flags], data);
    expectBytes((await folder.lz('decompress', theirs)).stdout, data);
    expect((await folder.lz('test', join(theirs, utf8('garbage')))).status).toBe(1);
  },
);

it.runIf(available('lz4', 'zstd')).each(['lz4', 'zstd'])(
  'finds %s behind a long skippable frame, in a pipe',
  async (tool) => {
    const skippable = join([0x50, 0x2a, 0x4d, 0x18, 0, 0, 5, 0], new Uint8Array(5 << 16));
    expectBytes((await folderWith().lz('decompress', join(skippable, runTool(tool, ['-c'], data)))).stdout, data);
  },
);

it.runIf(available('lz4'))('goes by the name where a skippable frame is too long to look behind', async () => {
  const skippable = join([0x50, 0x2a, 0x4d, 0x18, 0, 0, 0x40, 1], new Uint8Array(20 << 20));
  const folder = folderWith({ 'a.lz4': join(skippable, runTool('lz4', ['-c'], data)) });
  expectBytes((await folder.lz('decompress -c a.lz4')).stdout, data);
});

// The files of sysfs claim a page, and have less.
const MISREPORTED = '/sys/devices/system/cpu/online';

it.runIf(existsSync(MISREPORTED))('says so when a file does not have the size that the header was given', async () => {
  const { status, err } = await folderWith().lz(`compress -c -m zstd ${MISREPORTED}`);
  expect([status, err]).toEqual([1, expect.stringContaining('when it was opened')]);
});
