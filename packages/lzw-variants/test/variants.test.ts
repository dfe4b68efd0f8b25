import { huffman, lru, lzap, lzmw, prune, reset } from '@lz/lzw-variants';
import {
  bitsFor,
  errorOf,
  expectBytes,
  fieldReader,
  framedContract,
  join,
  latin1,
  naiveLengthList,
  naivePrefixReader,
  naiveVictim,
  noise,
  packFields,
  runs,
  text,
  utf8,
} from '@lz/testkit';
import { expect, it } from 'vitest';

/** A dictionary as a list of strings, whose index is the code. */
const bytePhrases = () => Array.from({ length: 256 }, (_, byte) => String.fromCharCode(byte));

/** Calls `step` with each longest phrase, the byte after it and the position there; it returns the code's width. */
function parse(data, getPhrases, step) {
  const input = latin1(data);
  const fields = [];
  for (let pos = 0; pos < input.length;) {
    const phrases = getPhrases();
    let code = input.charCodeAt(pos);
    for (let other = 256; other < phrases.length; other++) {
      if (phrases[other].length > phrases[code].length && input.startsWith(phrases[other], pos)) code = other;
    }
    pos += phrases[code].length;
    fields.push([code, step(phrases[code], input[pos] ?? '', pos)]);
  }
  return fields;
}

function plainCodes(data, { bits, whenFull = 'reset' }) {
  let phrases = bytePhrases();
  return parse(
    data,
    () => phrases,
    (phrase, next) => {
      if (phrases.length < 2 ** bits) phrases.push(phrase + next);
      else if (whenFull === 'reset') phrases = bytePhrases();
      return bits;
    },
  );
}

function lruCodes(data, { bits }) {
  const phrases = bytePhrases();
  const lastUse = new Map();
  return parse(
    data,
    () => phrases,
    (phrase, next, pos) => {
      const width = bitsFor(phrases.length);
      for (let length = 2; length <= phrase.length; length++) lastUse.set(phrase.slice(0, length), pos);
      const victim = phrases.length === 2 ** bits ? naiveVictim(lastUse, phrase) : undefined;
      if (victim || phrases.length < 2 ** bits) {
        phrases[victim ? phrases.indexOf(victim) : phrases.length] = phrase + next;
        lastUse.set(phrase + next, pos + 0.5).delete(victim);
      }
      return width;
    },
  );
}

function joiningCodes(data, { bits, whenFull }, parts, phrases = bytePhrases()) {
  let previous;
  return parse(
    data,
    () => phrases,
    (phrase) => {
      const resets = phrases.length === 2 ** bits && whenFull === 'reset';
      if (previous) phrases.push(...parts(phrase).map((part) => previous + part));
      phrases.length = resets ? 256 : Math.min(phrases.length, 2 ** bits);
      previous = resets ? undefined : phrase;
      return bits;
    },
  );
}
const whole = (phrase) => [phrase];
const allPrefixes = (phrase) => [...phrase].map((_, index) => phrase.slice(0, index + 1));

function pruneCodes(data, settings, log = []) {
  const { bits, interval, threshold, minUses, keepBits } = settings;
  let [phrases, uses, falls, spent, codes, last] = [bytePhrases(), new Map(), [], 0, 0, 0];
  return parse(
    data,
    () => phrases,
    (phrase, next, pos) => {
      const width = Math.max(9, bitsFor(phrases.length));
      spent += width;
      uses.set(phrase, (uses.get(phrase) ?? 0) + 1);
      if (phrases.length < 2 ** bits) phrases.push(phrase + next);
      if (++codes % interval !== 0) return width;
      const reading = 1e6 - Math.floor((1e6 * spent) / (8 * pos));
      falls = reading > last ? [] : reading < last ? [...falls, reading - last] : falls;
      last = reading;
      if (
        settings.prune &&
        phrases.length === 2 ** bits &&
        falls.length >= 2 &&
        falls.reduce((a, b) => a + b) < threshold
      ) {
        const used = [...uses].filter(([, count]) => count > minUses).map(([survivor]) => survivor);
        const kept = phrases.slice(256).filter((old) => used.some((survivor) => survivor.startsWith(old)));
        [phrases, uses, falls] = [
          [...bytePhrases(), ...kept.slice(0, keepBits ? 2 ** keepBits : Infinity)],
          new Map(),
          [],
        ];
        log.push(pos);
      }
      return width;
    },
  );
}

function decodeHuffman(encoded, _length, { bits, whenFull }) {
  const read = fieldReader(encoded);
  const count = read(27);
  const readCode = naivePrefixReader(read, naiveLengthList(read, read(bits) + 1));
  let [phrases, previous, output] = [bytePhrases(), '', ''];
  for (let index = 0; index < count; index++) {
    const code = readCode();
    const phrase = phrases[code] ?? previous + previous[0];
    if (previous && phrases.length < 2 ** bits) phrases.push(previous + phrase[0]);
    output += previous = phrase;
    if (phrases.length === 2 ** bits && whenFull === 'reset') [phrases, previous] = [bytePhrases(), ''];
  }
  return Buffer.from(output, 'latin1');
}

const NINE = { bits: 9 };
const FULL = [NINE, { ...NINE, whenFull: 'reset' }];
const PRUNING = [
  NINE,
  { ...NINE, interval: 1, minUses: 2 },
  { bits: 10, keepBits: 5, threshold: -900 },
  { ...NINE, prune: false },
];
const CASES = [
  ['lru', lru, lruCodes, [NINE]],
  ['reset', reset, plainCodes, [NINE]],
  ['lzmw', lzmw, (data, settings) => joiningCodes(data, settings, whole), FULL],
  ['lzap', lzap, (data, settings) => joiningCodes(data, settings, allPrefixes), FULL],
  ['prune', prune, pruneCodes, PRUNING],
];

for (const [, codec, codesOf, variants] of CASES) {
  framedContract(codec, { variants, encode: (data, settings) => packFields(codesOf(data, settings)) });
}
framedContract(huffman, { variants: FULL, decode: decodeHuffman });

it.each(CASES)('%s stays in step at 9 bits, on tiny alphabets and long runs', (_name, codec, codesOf, [options]) => {
  const defaults = Object.fromEntries(Object.entries(codec.info.options).map(([name, spec]) => [name, spec.default]));
  for (const data of [noise(20_000, 1, 2), noise(9000, 1, 3), runs(60_000), join(new Uint8Array(40_000), text(3000))]) {
    const encoded = codec.encodeBlock(data, options);
    expectBytes(encoded, packFields(codesOf(data, { ...defaults, ...options })));
    expectBytes(codec.decodeBlock(encoded, data.length, options), data);
  }
});

it('prunes in these tests, and gains by it when the data changes', () => {
  const [data, log] = [join(text(5000), noise(5000, 1, 8)), []];
  const settings = { ...NINE, prune: true, interval: 10, threshold: 0, minUses: 0, keepBits: 0 };
  expectBytes(prune.encodeBlock(data, settings), packFields(pruneCodes(data, settings, log)));
  expect(log.length).toBeGreaterThan(2);
  expect(prune.encodeBlock(data, NINE).length).toBeLessThan(
    0.8 * prune.encodeBlock(data, { ...NINE, prune: false }).length,
  );
});

it.each([
  [
    'BOBAS BOBEK BOBCIO',
    [66, 79, 66, 65, 83, 32, 256, 66, 69, 75, 261, 66, 67, 73, 79],
    256,
    'BO|OB|BA|AS|S | BO|BOB|BE|EK|K BO| BOB|BC|CI|IO',
  ],
  ['/WED/WE/WEE/WET/WEB', [47, 87, 69, 68, 256, 69, 260, 261, 84, 260, 66], 262, '/WEE/WE'],
])('codes %s with LZMW', (input, codes, from, entries) => {
  expectBytes(lzmw.encodeBlock(input), packFields(codes.map((code) => [code, 15])));
  const phrases = bytePhrases();
  joiningCodes(utf8(input), { bits: 15 }, whole, phrases);
  expect(phrases.slice(from).join('|').slice(0, entries.length)).toBe(entries);
});

it('codes a long run in a few LZMW phrases, and refuses phrases that outgrow their block', () => {
  const encoded = lzmw.encodeBlock(new Uint8Array(30_000_000));
  expect(encoded.length).toBeLessThan(120);
  expect(() => lzmw.decodeBlock(encoded, 1000)).toThrow(/too long/);
});

it('gives an offset inside the block when Huffman-coded phrases outgrow it', () => {
  const encoded = huffman.encodeBlock(noise(50_000, 1, 4), { bits: 20 });
  const error = errorOf(() => huffman.decodeBlock(encoded, 49_000, { bits: 20 }));
  expect([error.code, error.offset <= encoded.length]).toEqual(['LZ_CORRUPT', true]);
});
