import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { restoreConst, withConstantsInlined } from '../constants.js';
import { checkImport } from '../layers.js';

it.each([
  ['deflate/src/a.ts', '@lz/huffman/codes', true],
  ['huffman/src/a.ts', '@lz/bitio', true],
  ['a-new-method/src/a.ts', '@lz/core', true],
  ['core/src/node.ts', 'node:stream', true],
  ['deflate/src/deflate/a.ts', '../format.js', true],
  ['bitio/src/a.ts', '@lz/huffman', false],
  ['core/src/a.ts', '@lz/deflate', false],
  ['bzip2/src/a.ts', '@lz/deflate', false],
  ['deflate/src/a.ts', '@lz/registry', false],
  ['deflate/src/a.ts', 'node:zlib', false],
  ['deflate/src/a.ts', 'pako', false],
  ['deflate/src/a.ts', '../../core/src/index.js', false],
])('lets %s import %s: %s', (file, specifier, allowed) => {
  expect(checkImport(`/repo/packages/${file}`, specifier) === undefined).toBe(allowed);
});

it('inlines numeric constants, and leaves names that are not uses of them', () => {
  const folder = mkdtempSync(join(tmpdir(), 'lz-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'a.ts'), 'export const BITS = 4;');
  writeFileSync(
    join(folder, 'b.ts'),
    "import { BITS } from './a.js'; const MASK = (1 << BITS) - 1; f(-MASK, x.MASK, { MASK });",
  );
  expect(withConstantsInlined(join(folder, 'b.ts'))).toContain(
    'const MASK = (1 << (4)) - 1; f(-(15), x.MASK, { MASK });',
  );
});

it('makes constants only of what is never assigned', () => {
  const { code } = restoreConst.renderChunk(
    'var a = [];\nvar b = 1;\nvar c = 1;\nvar d = 1;\na[0] = b++; [c] = a; d ??= 1;',
  );
  expect(code.match(/^\w+ \w/gm)).toEqual(['const a', 'var b', 'var c', 'var d']);
});
