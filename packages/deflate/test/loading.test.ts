import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { LzError } from '@lz/core';
import { decompress } from '@lz/deflate/gzip';
import { expect, it } from 'vitest';

/** The URLs of all files that an import of `url` loads. */
function filesBehind(url) {
  const files = new Set([url.href]);
  for (const file of files) {
    for (const [, imported] of readFileSync(new URL(file), 'utf8').matchAll(/^(?:import|export) .*'(.*)';$/gm))
      files.add(imported.startsWith('.') ? new URL(imported, file).href : builtFileOf(imported));
  }
  return [...files];
}

const builtFileOf = (specifier) =>
  pathToFileURL(createRequire(import.meta.url).resolve(specifier)).href.replace(/cjs$/, 'js');

const packagesBehind = (path) =>
  filesBehind(new URL(path, import.meta.url))
    .map((file) => /([^/]+)\/dist\//.exec(file)[1])
    .sort();

it('loads gzip in Node from two files, and from no other package', () => {
  expect(packagesBehind('../dist/node/gzip.js')).toEqual(['deflate', 'deflate']);
});

it('shares core and the primitives with other codecs everywhere else', () => {
  expect(packagesBehind('../dist/gzip.js')).toEqual(['bitio', 'core', 'deflate', 'deflate', 'huffman', 'matchfinder']);
});

it("throws errors that are instances of core's LzError, though core is built in", () => {
  expect(() => decompress(new Uint8Array(1))).toThrow(LzError);
});
