import { readFileSync } from 'node:fs';
import { LzError } from '@lz/core';
import * as gzip from '@lz/deflate/gzip';
import { errorOf } from '@lz/testkit';
import { expect, it } from 'vitest';

it.each(['dist', 'dist/node'])('loads gzip from two files of %s, and from no other package', (folder) => {
  const files = new Set(['./gzip.js']);
  for (const file of files) {
    const code = readFileSync(new URL(`../${folder}/${file}`, import.meta.url), 'utf8');
    for (const [, imported] of code.matchAll(/^(?:import|export) .*'(.*)';$/gm)) files.add(imported);
  }
  expect([...files]).toEqual(['./gzip.js', expect.stringMatching(/^\.\/shared-/)]);
});

it("throws errors that are instances of core's LzError, though core is built in", () => {
  class Special extends LzError {}
  const error = errorOf(() => gzip.decompress(new Uint8Array(1)));
  const special = new Special('LZ_LIMIT', '', 0);
  expect([error, special, new Error(), null].map((value) => value instanceof LzError)).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect([error, special].map((value) => value instanceof Special)).toEqual([false, true]);
});
