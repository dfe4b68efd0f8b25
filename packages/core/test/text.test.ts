import { looksLike } from '@lz/core';
import { decodeLatin1, decodeUtf8, encodeLatin1, encodeUtf8 } from '@lz/core/internal';
import fc from 'fast-check';
import { expect, it } from 'vitest';

it('encodes and decodes UTF-8 as Node does, and keeps a leading U+FEFF', () => {
  const property = fc.property(fc.string({ unit: 'binary' }), (text) => {
    expect(Buffer.from(encodeUtf8(`\udc00${text}\ud800`))).toEqual(Buffer.from(`\udc00${text}\ud800`));
    expect(decodeUtf8(Buffer.from(`\ufeff${text}`))).toBe(`\ufeff${text}`);
  });
  fc.assert(property, { seed: 1 });
});

it.each(['63e9', 'c080', 'eda080', 'e282'])('has no text for the bytes %s, and is not disturbed by them', (hex) => {
  expect([Buffer.from(hex, 'hex'), Buffer.from('é')].map(decodeUtf8)).toEqual([undefined, 'é']);
});

it('has a character of Latin-1 for every byte', () => {
  const bytes = Uint8Array.from({ length: 256 }, (_, byte) => byte);
  expect(decodeLatin1(bytes)).toBe(Buffer.from(bytes).toString('latin1'));
  expect(encodeLatin1(decodeLatin1(bytes))).toEqual(bytes);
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
