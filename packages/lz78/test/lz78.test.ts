import * as lz78 from '@lz/lz78';
import { bitsFor, expectBytes, framedContract, latin1, naiveVictim, packFields, utf8 } from '@lz/testkit';
import { expect, it } from 'vitest';

function tokensOf(data, { maxEntries, whenFull }) {
  const text = latin1(data);
  const tokens = [];
  const codes = new Map([['', 0]]);
  const lastUse = new Map();
  for (let pos = 0; pos < text.length;) {
    let phrase = '';
    while (pos + 1 < text.length && codes.has(phrase + text[pos])) lastUse.set((phrase += text[pos++]), tokens.length);
    const made = phrase + text[pos++];
    tokens.push({ index: codes.get(phrase), last: made.at(-1), entries: codes.size });
    const victim = codes.size === maxEntries && whenFull === 'lru' ? naiveVictim(lastUse, phrase) : undefined;
    if (codes.size < maxEntries || victim) {
      codes.set(made, codes.get(victim) ?? codes.size).delete(victim);
      lastUse.set(made, tokens.length - 0.5).delete(victim);
    } else if (whenFull === 'reset') {
      codes.clear();
      codes.set('', 0);
    }
  }
  return tokens;
}

const encode = (data, settings) =>
  packFields(
    tokensOf(data, settings).map(({ index, last, entries }) => [
      index * 256 + last.charCodeAt(0),
      bitsFor(entries) + 8,
    ]),
  );

const sizes = [2, 37, 256].flatMap((maxEntries) =>
  ['reset', 'freeze', 'lru'].map((whenFull) => ({ maxEntries, whenFull })),
);
framedContract(lz78, { encode, variants: [...sizes, { maxEntries: 1 << 20 }] });

it.each([
  ['Ahoooj tak jak?', '(0,A)(0,h)(0,o)(3,o)(0,j)(0, )(0,t)(0,a)(0,k)(6,j)(8,k)(0,?)'],
  ['aaabbabaabaaabab', '(0,a)(1,a)(0,b)(3,a)(4,a)(5,a)(4,b)'],
  ['ababab', '(0,a)(0,b)(1,b)(1,b)'],
])('codes %s', (text, expected) => {
  const options = { maxEntries: 100, whenFull: 'reset' };
  expect(
    tokensOf(utf8(text), options)
      .map(({ index, last }) => `(${index},${last})`)
      .join(''),
  ).toBe(expected);
  expectBytes(lz78.encodeBlock(text, options), encode(utf8(text), options));
});
