/** Brings the derived files up to date. With the condition `@lz/source` it needs no package built. */
import { readFileSync, writeFileSync } from 'node:fs';
import { derivedFiles } from './derived.js';
import { readCatalogue } from './facts.js';

for (const [path, text] of await derivedFiles(await readCatalogue())) {
  if (readFileSync(path, 'utf8') !== text) writeFileSync(path, text);
}
