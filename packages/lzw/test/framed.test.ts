import * as lzw from '@lz/lzw';
import { bitsFor, expectBytes, framedContract, latin1, packFields, utf8 } from '@lz/testkit';
import { expect, it } from 'vitest';

function codesOf(data, { bits = 16, maxEntries = 2 ** bits, width, whenFull }) {
  const text = latin1(data);
  const phrases = new Map();
  const codes = [];
  for (let pos = 0; pos < text.length;) {
    let phrase = text[pos++];
    while (pos < text.length && phrases.has(phrase + text[pos])) phrase += text[pos++];
    const entries = 256 + phrases.size;
    codes.push([phrases.get(phrase) ?? phrase.charCodeAt(0), bitsFor(width === 'fixed' ? maxEntries : entries)]);
    if (entries < maxEntries) phrases.set(phrase + text[pos], entries);
    else if (whenFull === 'reset') phrases.clear();
  }
  return codes;
}

const WELCH = { bits: 12, width: 'fixed', whenFull: 'freeze' };

framedContract(lzw, {
  encode: (data, settings) => packFields(codesOf(data, settings)),
  variants: [
    WELCH,
    { maxEntries: 257 },
    { bits: 9 },
    { maxEntries: 513 },
    { maxEntries: 700, whenFull: 'freeze' },
    { bits: 20, width: 'fixed' },
  ],
});

it.each([
  ['Ahoooj tak jak?', [65, 104, 111, 258, 106, 32, 116, 97, 107, 32, 106, 263, 63]],
  ['BOBAS BOBEK BOBCIO', [66, 79, 66, 65, 83, 32, 256, 66, 69, 75, 261, 257, 67, 73, 79]],
])('codes %s', (text, codes) => {
  expectBytes(lzw.encodeBlock(utf8(text), WELCH), packFields(codes.map((code) => [code, 12])));
});

it('refuses bits and maxEntries that disagree', () => {
  expect(() => lzw.compress('', { bits: 9, maxEntries: 600 })).toThrow(RangeError);
});
