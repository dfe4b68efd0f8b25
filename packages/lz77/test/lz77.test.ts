import * as lz77 from '@lz/lz77';
import { bitsFor, expectBytes, framedContract, join, naiveMatch, noise, packFields, utf8 } from '@lz/testkit';
import { expect, it } from 'vitest';

function tokensOf(data, { window, lookahead }) {
  const tokens = [];
  for (let pos = 0; pos < data.length; pos++) {
    const { distance, length } = naiveMatch(data, pos, window, Math.min(lookahead, data.length - pos - 1));
    tokens.push([distance, length, data[(pos += length)]]);
  }
  return tokens;
}

function encode(data, settings) {
  const fields = ([distance, length, byte]) => [
    [Math.max(0, distance - 1), bitsFor(settings.window)],
    [length, bitsFor(settings.lookahead + 1)],
    [byte, 8],
  ];
  return packFields(tokensOf(data, settings).flatMap(fields));
}

framedContract(lz77, {
  encode,
  variants: [
    { window: 1, lookahead: 1 },
    { window: 100, lookahead: 7 },
    { window: 1 << 20, lookahead: 65535 },
  ],
});

it('codes "Ahoooj tak jak?" in ten tokens of 28 bits', () => {
  const [data, options] = [utf8('Ahoooj tak jak?'), { window: 30000, lookahead: 30 }];
  const tokens = tokensOf(data, options).map(
    ([distance, length, byte]) => `(${distance},${length},${String.fromCharCode(byte)})`,
  );
  expect(tokens.join('')).toBe('(0,0,A)(0,0,h)(0,0,o)(1,2,j)(0,0, )(0,0,t)(0,0,a)(0,0,k)(4,1,j)(4,2,?)');
  expectBytes(lz77.encodeBlock(data, options), encode(data, options));
  expect(lz77.encodeBlock(data, options).length).toBe(35);
});

it('stays exact over many stretches, and reaches across the largest window', () => {
  const [data, options] = [noise(400_000, 1, 4), { window: 50, lookahead: 9 }];
  expectBytes(lz77.encodeBlock(data, options), encode(data, options));
  const far = { window: 1 << 20, lookahead: 65535 };
  expect(
    lz77.encodeBlock(join(noise(1 << 20), noise(1 << 20)), far).length - lz77.encodeBlock(noise(1 << 20), far).length,
  ).toBeLessThan(120);
});
