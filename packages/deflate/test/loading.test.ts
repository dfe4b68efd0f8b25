import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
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

// Each file adds about half a millisecond to the import.
it.each(['dist', 'dist/node'])('loads gzip from two files of %s, and one of each package below it', (folder) => {
  const files = filesBehind(new URL(`../${folder}/gzip.js`, import.meta.url));
  const packages = files.map((file) => /([^/]+)\/dist\//.exec(file)[1]);
  expect(packages.sort()).toEqual(['bitio', 'core', 'deflate', 'deflate', 'huffman', 'matchfinder']);
});
