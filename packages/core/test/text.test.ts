import { decodeUtf8, encodeUtf8, looksLike } from '@lz/core';
import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';

afterEach(() => vi.unstubAllGlobals());

it('encodes and decodes UTF-8 without TextEncoder', () => {
  vi.stubGlobal('TextEncoder', undefined);
  const property = fc.property(fc.string({ unit: 'binary' }), (text) => {
    expect(Buffer.from(encodeUtf8(`\udc00${text}\ud800`))).toEqual(Buffer.from(`\udc00${text}\ud800`));
    expect(decodeUtf8(Buffer.from(text))).toBe(text);
  });
  fc.assert(property, { seed: 1 });
  expect(decodeUtf8(Uint8Array.of(0x63, 0xe9))).toBeUndefined();
});

it.each([
  ['\xfd7zXZ\0', 'xz'],
  ['PK\x03\x04', 'ZIP'],
  ['H4sIAAAAAAAAA0tMSgYAwkEkNQMAAAA=', 'base64 text'],
  ['<!DOCTYPE html>', 'plain text'],
  ['\x01\x02\x03', undefined],
])('tells what %j looks like', (head, name) => {
  expect(looksLike(Buffer.from(head, 'latin1'))).toBe(name);
});
