/** Every method in both directions, and split archives. */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { available, collect, expectBytes, mixed, readShared, runTool, scratchFolder, sha256 } from '@lz/testkit';
import { noise, sharedPath, split, vectors } from '@lz/testkit';
import { joinParts, openZip, unzip, zip, zipChunks } from '@lz/zip';
import { expect, it } from 'vitest';
import { codecs, readForward, shell } from './helpers.js';

const data = mixed(150_000);

const PYTHON_READ = "python3 -c \"import sys, zipfile; sys.stdout.buffer.write(zipfile.ZipFile('a.zip').read('a'))\"";

it.runIf(available('7z', 'unzip', 'bsdtar', 'python3')).each([
  ['shrink', 'unzip -p a.zip a'],
  ['implode', 'unzip -p a.zip a'],
  ['lzma', 'bsdtar -xOf a.zip a', PYTHON_READ],
  ['xz', 'bsdtar -xOf a.zip a'],
  ['zstd', 'bsdtar -xOf a.zip a'],
])('writes %s, whole and streamed, for other programs', async (method, ...commands) => {
  const options = { method, codecs, level: 1 };
  const streamed = await collect(zipChunks({ a: new Blob([data]), empty: new Blob([]) }, options));
  for (const archive of [zip({ a: data, empty: '' }, options), streamed]) {
    const folder = scratchFolder();
    writeFileSync(`${folder}/a.zip`, archive);
    for (const command of ['7z x -so a.zip', ...commands]) expectBytes(shell(command, folder), data, command);
    for (const [entry, empty] of [unzip(archive, { codecs }), await readForward(split(archive, [999]), { codecs })]) {
      expect([entry.method, empty.size]).toEqual([method, 0]);
      expectBytes(entry.data, data);
    }
  }
});

it
  .runIf(available('7z', 'python3'))
  .each([
    '7z a -mm=LZMA a.zip a',
    '7z a -mm=LZMA:eos=off a.zip a',
    '7z a -mm=XZ a.zip a',
    "python3 -c \"import sys, zipfile as z; z.ZipFile(sys.stdout.buffer, 'w', z.ZIP_LZMA).write('a')\" | cat > a.zip",
  ])('reads what this writes: %s', async (command) => {
  const folder = scratchFolder();
  writeFileSync(`${folder}/a`, data);
  const archive = shell(`(${command}) > /dev/null; cat a.zip`, folder);
  expectBytes(unzip(archive, { codecs })[0].data, data);
  expectBytes((await readForward(split(archive, [4000]), { codecs }))[0].data, data);
});

const partsOf = (path) => (extension) => {
  const part = path.replace(/\.zip$/, extension);
  return existsSync(part) ? readFileSync(part) : undefined;
};

it.runIf(available('vectors'))('reads every vector with no password as its reference does', async () => {
  for (const { path, entries, parts, password } of vectors('zip-more/')) {
    if (!entries || password) continue;
    const archive = readShared(path);
    if (entries[0].method === 98) {
      expect(() => unzip(archive, { codecs })).toThrow('uses ppmd, which is not supported');
      continue;
    }
    const reader = await openZip(await joinParts(archive, partsOf(sharedPath(path))), { codecs });
    const ways = [await Promise.all(reader.entries.map((entry) => reader.read(entry)))];
    if (parts) expect(() => unzip(archive), path).toThrow();
    else ways.push((await readForward(split(archive, [333]), { codecs })).map((entry) => entry.data));
    const hashOf = (entry) => entry.sha256 ?? sha256(new Uint8Array());
    for (const way of ways) expect(way.map(sha256), path).toEqual(entries.map(hashOf));
  }
});

it.runIf(available('zip'))('names the part of a split archive that is missing', async () => {
  const folder = scratchFolder();
  writeFileSync(`${folder}/a`, noise(200_000));
  runTool('zip', ['-s', '64k', 'a.zip', 'a'], undefined, folder);
  const last = shell('rm a.z02; cat a.zip', folder);
  await expect(joinParts(last, partsOf(`${folder}/a.zip`))).rejects.toThrow('part 2 of 4, .z02, is missing');
});
