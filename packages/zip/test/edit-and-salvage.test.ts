import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { available, check, runTool, scratchFolder } from '@lz/testkit';
import { unzip, zip } from '@lz/zip';
import { editZip } from '@lz/zip/edit';
import { salvageZip } from '@lz/zip/salvage';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';

const text = (bytes) => Buffer.from(bytes).toString();
const edited = (archive, changes, options?) => buffer(editZip(archive, changes, options));

it.runIf(available('unzip'))('edits an archive as one would an object, and unzip agrees', async () => {
  const name = fc.constantFrom('a', 'b', 'd/c', 'é');
  const files = fc.dictionary(name, fc.string());
  const path = join(scratchFolder(), 'a.zip');
  await check(
    fc.asyncProperty(files, files, name, async (old, add, gone) => {
      const result = await edited(new Blob([zip({ kept: 'k', ...old })]), {
        add,
        remove: (entry) => entry.name === gone,
      });
      const expected = { kept: 'k', ...old, [gone]: undefined, ...add };
      const entries = unzip(result);
      expect(Object.fromEntries(entries.map((entry) => [entry.name, text(entry.data)]))).toEqual(expected);
      writeFileSync(path, result);
      expect(text(runTool('unzip', ['-p', path]))).toBe(entries.map((entry) => expected[entry.name]).join(''));
    }),
    30,
  );
});

it('gives the same bytes if nothing changes', async () => {
  const archive = zip({ a: 'text' }, { comment: 'kept' });
  expect(new Uint8Array(await edited(archive, {}))).toEqual(archive);
});

it('refuses an edit that would lose something, or is not understood', async () => {
  const [archive, add] = [zip({ a: 'text' }), { b: '' }];
  for (const parts of [
    [Buffer.from('#!/bin/sh\n'), archive],
    [archive, Buffer.from('more')],
  ])
    await expect(edited(Buffer.concat(parts), { add })).rejects.toMatchObject({ name: 'LzError' });
  for (const changes of [{ delete: () => true }, { remove: ['a'] }, { remove: async () => false }])
    await expect(edited(archive, changes)).rejects.toThrow(TypeError);
  await expect(edited(archive, { add }, { password: 'secret' })).rejects.toThrow(TypeError);
  await expect(edited(archive, { add: { 'a/under-a-file': '' } })).rejects.toThrow();
});

/** Each entry's text or the code of its error, and then the code of what has ended the loop. */
async function salvaged(archive, onDamage = () => {}) {
  const found = [];
  try {
    for await (const entry of salvageZip(archive, { onDamage }))
      found.push(await entry.read().then(text, ({ code }) => code));
  } catch (error) {
    found.push(`end: ${error.code}`);
  }
  return found;
}

it('salvages the whole entries of a damaged archive', async () => {
  const archive = Buffer.from(zip({ a: 'first', b: 'second', c: 'third' }, { method: 'store' }));
  const spoiled = (word) => Buffer.from(archive).fill('x', archive.indexOf(word), archive.indexOf(word) + 2);
  const onDamage = vi.fn();
  expect([await salvaged(archive, onDamage), onDamage.mock.calls]).toEqual([['first', 'second', 'third'], []]);
  expect(await salvaged(spoiled('second'))).toEqual(['first', 'third', 'LZ_CHECKSUM']);
  expect(await salvaged(archive.subarray(0, archive.indexOf('second') + 10))).toEqual([
    'first',
    'second',
    'end: LZ_TRUNCATED',
  ]);
  expect((await salvaged(spoiled('PK\x01\x02'), onDamage)).slice(0, 3)).toEqual(['first', 'second', 'third']);
  expect(onDamage).toHaveBeenCalled();
  expect(() => salvageZip(archive, {})).toThrow('onDamage');
});
