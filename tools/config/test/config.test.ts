import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Linter } from 'eslint';
import { expect, it, onTestFinished } from 'vitest';
import { bundle } from '../build/bundle.js';
import { withConstantsInlined } from '../build/constants.js';
import { checkImport } from '../layers.js';
import { MEMORY_RULE } from '../memory-rule.js';

it.each([
  ['deflate/src/a.ts', '@lz/huffman/codes', true],
  ['huffman/src/a.ts', '@lz/bitio', true],
  ['a-new-method/src/a.ts', '@lz/core', true],
  ['core/src/node.ts', 'node:stream', true],
  ['deflate/src/deflate/a.ts', '../format.js', true],
  ['lzma/src/a.ts', '@noble/hashes/sha2.js', true],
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

it.each([
  ['const A = new Uint8Array(9);', false],
  ['export const A = { b: new Int32Array(9).fill(1) };', false],
  ['class A { static b = new ArrayBuffer(9); }', false],
  ['let a;', false],
  ['export let a;', false],
  ['const A = new Uint8Array(0);', true],
  ['const A = scratch(() => ({ b: new Uint8Array(9) }));', true],
  ['class A { b = new Uint8Array(9); }', true],
])('lets a library have %s: %s', (code, allowed) => {
  const messages = new Linter().verify(code, { rules: { 'no-restricted-syntax': ['error', ...MEMORY_RULE] } });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(allowed ? [] : ['no-restricted-syntax']);
});

function newFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'lz-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

it('inlines numeric constants, and leaves names that are not uses of them', () => {
  const folder = newFolder();
  writeFileSync(join(folder, 'a.ts'), 'export const BITS = 4;');
  writeFileSync(
    join(folder, 'b.ts'),
    "import { BITS } from './a.js'; const MASK = (1 << BITS) - 1; f(-MASK, x.MASK, { MASK });",
  );
  expect(withConstantsInlined(join(folder, 'b.ts')).toString()).toContain(
    'const MASK = 15; f(-(15), x.MASK, { MASK });',
  );
});

function inlined(body) {
  const path = join(newFolder(), 'a.ts');
  writeFileSync(
    path,
    `const STEP = 2; let sum = 0; const index = 1;\n// @inline\nconst add = (count) => { sum += count * STEP; };\n${body}`,
  );
  return withConstantsInlined(path).toString();
}

it('puts inline functions in place, with their arguments read once', () => {
  const code = inlined(
    '// @inline\nconst twice = (value) => { add(value); add(value); };\nif (index) twice(++sum); else add(9);',
  );
  expect(code).not.toMatch(/add|twice/);
  expect(new Function(`${code}; return sum`)()).toBe(5);
});

it.each([
  ['const result = add(1);', /only as a statement/],
  ['add();', /all of its arguments/],
  ['{ const count = 1; add(count + 1); }', /may not use the name/],
  ['// @inline\nconst stop = () => { return; };', /no return/],
])('refuses to inline %s', (body, message) => expect(() => inlined(body)).toThrow(message));

it('builds files with constants of their own, and maps that lead to the source as it was written', async () => {
  const folder = newFolder();
  const source = `import { peekMsb } from '@lz/bitio';
import { BLOCK_SLACK } from '@lz/core/internal/frame';

export const peek = (view: DataView): number => peekMsb(view, BLOCK_SLACK, 1) + view.byteLength;
`;
  writeFileSync(join(folder, 'a.ts'), source);
  await bundle({ entries: [join(folder, 'a.ts')], formats: ['es'], folder: join(folder, 'dist') });
  const code = readFileSync(join(folder, 'dist/a.js'), 'utf8');
  expect(code).toMatch(/const peekMsb ?= ?\$peekMsb;[^]*peekMsb\(view, ?64, ?1\)/);

  const map = JSON.parse(readFileSync(join(folder, 'dist/a.js.map'), 'utf8'));
  const before = code.slice(0, code.indexOf('byteLength')).split('\n');
  const { originalLine, originalColumn } = new SourceMap(map).findEntry(before.length - 1, before.at(-1).length);
  expect(map.sourcesContent).toEqual([source]);
  expect(source.split('\n')[originalLine].slice(originalColumn)).toBe('byteLength;');
});
