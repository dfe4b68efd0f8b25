import { readFileSync } from 'node:fs';
import { looksLike } from '@lz/core';
import { expect, it } from 'vitest';
import { derivedFiles } from '../src/derived.js';
import { readCatalogue } from '../src/facts.js';
import { signaturesSource } from '../src/signatures.js';

it('has the files that follow from the facts up to date', async () => {
  for (const [path, text] of await derivedFiles(await readCatalogue())) {
    expect(readFileSync(path, 'utf8'), `${path} needs pnpm new-method --refresh`).toBe(text);
  }
});

it.each([
  ['\x1f\x8b', 'gzip'],
  ['x^', 'zlib'],
  ['x\x20', undefined],
  ['BZh9', 'bzip2'],
  ['BZh0', undefined],
  ['\x1f\x9d', 'compress (.Z)'],
  ['\x89LZF', '@lz frame'],
  ['SZDD and then text', 'SZDD'],
  ['PK\x03', 'ZIP'],
  ['MSCF', 'CAB'],
  ['7z\xbc\xaf', '7z'],
])('has looksLike take %j for %s', (head, title) => expect(looksLike(Buffer.from(head, 'latin1'))).toBe(title));

it("gives a package's format the place of a foreign one, and escapes what a pattern would take for its own", () => {
  const source = signaturesSource({ methods: [{ name: '7z', magic: [0x37, 0x7a, 0x28, 0xaf] }], archives: [] });
  expect(source.match(/"7z".*/g)).toEqual([String.raw`"7z": /^7z\x28\xaf/,`]);
});
