/** Generated inputs. The same arguments always give the same bytes: golden files depend on it. */
import { concatBytes, type Bytes } from '@lz/core/internal';

/** Gives an integer below a bound. */
type Random = (bound: number) => number;

const stateOf = (seed: number): Int32Array => Int32Array.of(Math.imul(seed + 1, 0x9e3779b1) | 1);

/** xorshift32, on the one number in `state`. */
function randomOn(state: Int32Array): Random {
  return (bound) => {
    let next = state[0];
    next ^= next << 13;
    next ^= next >>> 17;
    next ^= next << 5;
    state[0] = next;
    return Math.floor(((next >>> 0) / 2 ** 32) * bound);
  };
}

export const seededRandom = (seed: number): Random => randomOn(stateOf(seed));

export const utf8 = (string: string): Bytes => new TextEncoder().encode(string);

export const join = (...pieces: (Uint8Array | number[])[]): Bytes =>
  concatBytes(pieces.map((piece) => new Uint8Array(piece)));

/** Independent bytes below `alphabet`. */
export function noise(length: number, seed = 1, alphabet = 256): Bytes {
  const random = seededRandom(seed);
  const bytes = new Uint8Array(length);
  for (let pos = 0; pos < length; pos++) bytes[pos] = random(alphabet);
  return bytes;
}

const LETTERS = utf8('etaoinshrdlucmfwypvbgkqjxz');
const [SPACE, FULL_STOP, NEWLINE] = utf8(' .\n');
const WORD_COUNT = 2000;
const LONGEST_WORD = 9;

interface Vocabulary {
  spellings: Uint8Array;
  starts: Int32Array;
  /** Of the generator, once it has made the words. */
  state: Int32Array;
}

/** Property tests ask for text in every case, with few seeds, and the words cost more than a short text does. */
const VOCABULARIES = new Map<number, Vocabulary>();

function makeVocabulary(seed: number): Vocabulary {
  const state = stateOf(seed);
  const random = randomOn(state);
  const spellings = new Uint8Array(WORD_COUNT * LONGEST_WORD);
  const starts = new Int32Array(WORD_COUNT + 1);
  for (let word = 0; word < WORD_COUNT; word++) {
    starts[word + 1] = starts[word] + 2 + random(LONGEST_WORD - 1);
    for (let at = starts[word]; at < starts[word + 1]; at++)
      spellings[at] = LETTERS[random(random(LETTERS.length) + 1)];
  }
  return { spellings, starts, state };
}

/** Made-up words, some much more common than others. */
export function text(length: number, seed = 1): Bytes {
  if (!VOCABULARIES.has(seed)) VOCABULARIES.set(seed, makeVocabulary(seed));
  const { spellings, starts, state } = VOCABULARIES.get(seed)!;
  const random = randomOn(state.slice());
  // The last word is cut where the array ends.
  const bytes = new Uint8Array(length);
  for (let pos = 0; pos < length;) {
    const word = random(random(random(WORD_COUNT) + 1) + 1);
    for (let at = starts[word]; at < starts[word + 1]; at++) bytes[pos++] = spellings[at];
    const endsSentence = random(12) === 0;
    if (endsSentence) bytes[pos++] = FULL_STOP;
    bytes[pos++] = endsSentence ? NEWLINE : SPACE;
  }
  return bytes;
}

export function periodic(length: number, period: number, seed = 1): Bytes {
  const bytes = new Uint8Array(length);
  bytes.set(noise(Math.min(period, length), seed));
  for (let filled = period; filled < length; filled *= 2) bytes.copyWithin(filled, 0, filled);
  return bytes;
}

export function runs(length: number, seed = 1, longest = 600): Bytes {
  const random = seededRandom(seed);
  const bytes = new Uint8Array(length);
  for (let pos = 0; pos < length;) bytes.fill(random(4) * 85, pos, (pos += 1 + random(random(longest) + 1)));
  return bytes;
}

/** The Fibonacci word, which is as repetitive as a string can be without a period. */
export function fibonacci(length: number): Bytes {
  let [shorter, longer] = ['a', 'ab'];
  while (longer.length < length) [shorter, longer] = [longer, longer + shorter];
  return utf8(longer.slice(0, length));
}

/** Records of small little-endian numbers. */
export function records(length: number, seed = 1): Bytes {
  const random = seededRandom(seed);
  const bytes = new Uint8Array(length);
  for (let pos = 0; pos < length; pos++) {
    const wide = random(256);
    const narrow = random(3);
    const field = pos & 7;
    if (field < 2) bytes[pos] = pos >> (3 + 8 * field);
    else if (field === 4) bytes[pos] = wide;
    else if (field === 5) bytes[pos] = narrow;
    else if (field === 6) bytes[pos] = 0xe8;
  }
  return bytes;
}

/** Stretches of each kind in turn. */
export function mixed(length: number, seed = 1): Bytes {
  const part = Math.ceil(length / 6);
  const parts = [
    text(part, seed),
    noise(part, seed),
    runs(part, seed),
    records(part, seed),
    periodic(part, 7, seed),
    text(part, seed),
  ];
  return concatBytes(parts).slice(0, length);
}

/** One input of each kind. */
export function samples(length: number): Record<string, Bytes> {
  return {
    text: text(length),
    noise: noise(length),
    zeros: new Uint8Array(length),
    runs: runs(length),
    'period 3': periodic(length, 3),
    'period 1000': periodic(length, 1000),
    'two symbols': noise(length, 2, 2),
    fibonacci: fibonacci(length),
    records: records(length),
    mixed: mixed(length),
  };
}
