import { METHODS, loadMethod } from '@lz/registry';
import { EXPLAINED_METHODS, explain } from '@lz/registry/explain';
import { mixed, noise, samples } from '@lz/testkit';
import { expect, it } from 'vitest';

const stepsOf = async (...args) => (await explain(...args)).steps;
const char = (step) => String.fromCharCode(step.literal);

/** What a window holds before the input, where matches may reach there. */
const FILLS = { szdd: 32, okumura: 32, heatshrink: 0 };

it.each(METHODS.map(({ name }) => name))('has steps for %s', async (method) => {
  expect((await stepsOf(method, 'abracadabra')).reduce((covered, step) => covered + step.length, 0)).toBe(11);
});

it.each(EXPLAINED_METHODS)('covers the input with true steps, and accounts for the bits, with %s', async (method) => {
  const codec = await loadMethod(/gzip|zlib/.test(method) ? 'deflate' : method);
  const options = /^lzw/.test(method)
    ? { bits: 9 }
    : { maxEntries: method === 'lzy' ? 500 : 50, whenFull: method === 'lz78' ? 'lru' : undefined, e8: false };
  for (const data of [...Object.values(samples(3000)), mixed(20_000)]) {
    let [pos, bits] = [0, 0];
    for (const step of await stepsOf(method, data, options)) {
      const copied = Array.from(
        { length: step.matchLength ?? 0 },
        (_, index) => data[pos + index] === (data[pos + index - step.distance] ?? FILLS[method]),
      );
      const isTrue =
        step.start === pos &&
        !copied.includes(false) &&
        (step.literal ?? data[pos + step.length - 1]) === data[pos + step.length - 1];
      if (!isTrue) expect.fail(JSON.stringify(step));
      [pos, bits] = [pos + step.length, bits + step.bits];
    }
    const spare =
      8 * (codec.encodeBlock ?? codec.compress)(data, options).length - bits - (method === 'bzip2' ? 80 : 0);
    expect([pos, spare >= 0 && spare < 16]).toEqual([data.length, true]);
  }
});

it.each(EXPLAINED_METHODS.filter((name) => /^lz(w|y|78)/.test(name)))(
  'gives codes whose phrases, as its earlier steps made them, spell the input with %s',
  async (method) => {
    const data = mixed(20_000);
    const phrases = method === 'lz78' ? [''] : Array.from({ length: 256 }, (_, byte) => String.fromCharCode(byte));
    let spelt = '';
    for (const step of await stepsOf(method, data)) {
      if (step.length > 0) spelt += phrases[step.code] + (step.literal === undefined ? '' : char(step));
      const made = step.entry === undefined ? [] : [step.entry, ...(step.moreEntries ?? [])];
      made.forEach((entry, index) => (phrases[step.entryCode + index] = entry));
    }
    expect(spelt === Buffer.from(data).toString('latin1')).toBe(true);
  },
);

it('reproduces the worked examples', async () => {
  const text = 'Ahoooj tak jak?';
  const lz77 = await stepsOf('lz77', text, { window: 30000, lookahead: 30 });
  expect(lz77.map((step) => `${step.distance}${step.matchLength}${char(step)}`).join()).toBe(
    '00A,00h,00o,12j,00 ,00t,00a,00k,41j,42?',
  );
  expect(lz77[0].bits).toBe(28);
  expect((await stepsOf('lz78', text)).map((step) => step.code + char(step)).join()).toBe(
    '0A,0h,0o,3o,0j,0 ,0t,0a,0k,6j,8k,0?',
  );
  expect((await stepsOf('lzw', text)).map((step) => step.code).join(' ')).toBe(
    '65 104 111 258 106 32 116 97 107 32 106 263 63',
  );
  expect((await stepsOf('lzw-lzmw', '/WED/WE/WEE/WET/WEB')).find((step) => step.entryCode === 262).entry).toBe(
    '/WEE/WE',
  );
  expect((await stepsOf('rle', 'WWWWWWWWWWWWBWWWWWWWWWWWWBBB')).map((step) => step.length)).toEqual([12, 1, 12, 3]);
  expect((await stepsOf('bzip2', 'AAAAAAABBBBCCCD'))[1].note).toBe('runs: AAAA\x03BBBB\0CCCD');
  expect((await stepsOf('gzip', 'A'))[1].word).toBe('01110001');
  const dictionary = noise(1200);
  expect((await stepsOf('deflate', dictionary.subarray(0, 50), { dictionary }))[1].note).toBe(
    'symbol 274 + 7, distance code 20 + 175',
  );
});

it('refuses unknown methods and long inputs', async () => {
  await expect(explain('unheard-of', 'a')).rejects.toThrow(/one of gzip, .*lz77/);
  await expect(explain('lzw', new Uint8Array(40_000))).rejects.toThrow(/32768/);
});
