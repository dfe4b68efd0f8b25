import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import { checkImport } from '../layers.js';
import { MEMORY_RULE } from '../memory-rule.js';

it.each([
  ['deflate/src/a.ts', '@lz/huffman/codes', true],
  ['huffman/src/a.ts', '@lz/bitio', true],
  ['container/src/a.ts', '@lz/async/internal', true],
  ['a-new-method/src/a.ts', '@lz/core', true],
  ['core/src/node.ts', 'node:stream', true],
  ['deflate/src/deflate/a.ts', '../format.js', true],
  ['lzma/src/a.ts', '@noble/hashes/sha2.js', true],
  ['bitio/src/a.ts', '@lz/huffman', false],
  ['core/src/a.ts', '@lz/deflate', false],
  ['core/src/a.ts', '@lz/frame/internal', false],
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
