/** Every command that writes, stopped in the middle of a large output. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { available, expectBytes, mixed } from '@lz/testkit';
import { zip } from '@lz/zip';
import { describe, expect, it } from 'vitest';
import { LZ, folderWith } from './run.js';

const data = Buffer.concat(Array(100).fill(mixed(3_000_000)));

describe.each([
  ['compress --rm in -o out/a', () => data],
  ['compress --rm -m bzip2 -T 2 in -o out/a', () => data],
  ['compress --rm -m lzss in -o out/a', () => data],
  ['decompress --rm in -o out/a', () => gzipSync(data, { level: 1 })],
  ['archive out/a.zip in', () => data],
  ['extract in -C out', () => zip({ a: data }, { level: 1 })],
])('lz %s', (words, makeInput) => {
  const input = makeInput();
  function setUp() {
    const folder = folderWith({ in: input });
    folder.shell('mkdir out');
    return { ...folder, written: () => folder.names().filter((name) => name.startsWith('out/')) };
  }

  it.each(['SIGKILL', 'SIGINT'])('keeps the input, and has no output under its name, after %s', async (signal) => {
    const folder = setUp();
    const child = spawn(process.execPath, [LZ, ...words.split(' ')], { cwd: folder.root });
    const exited = once(child, 'exit');
    while (child.exitCode === null && !folder.written().some((name) => statSync(folder.path(name)).size > 1e6))
      await sleep(2);
    child.kill(signal);
    expect((await exited)[1]).toBe(signal);
    const tops = folder.written().filter((name) => name.split('/').length === 2);
    expect(tops).toEqual(signal === 'SIGKILL' ? [expect.stringMatching(/^out\/\.lz-.*\.tmp$/)] : []);
    expectBytes(folder.read('in'), input);
  });

  it.runIf(available('unshare'))('keeps the input, and leaves nothing, on a full disk', () => {
    const folder = setUp();
    // A file system of 2 MB that only these commands can see.
    const script = `mount -t tmpfs -o size=2m tmpfs out && { $LZ ${words}; echo "status $?"; ls -A out; }`;
    expect(folder.shell(`unshare --map-root-user --mount bash -c '${script}'`)).toMatchObject({
      out: 'status 1\n',
      err: expect.stringMatching(/^lz: .*cannot write out\/a.*: no space left on device\n$/),
    });
    expectBytes(folder.read('in'), input);
  });
});
