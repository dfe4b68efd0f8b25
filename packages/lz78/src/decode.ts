import { bytesFor, peekMsb } from '@lz/bitio';
import { fitFor, scratch, withTables } from '@lz/core/internal';
import { badBlock, type Block } from '@lz/frame/internal';
import { copyMatch } from '@lz/matchfinder/internal';
import { DICTIONARIES, MAX_SHARED_CODES, type PhraseRecency } from '@lz/matchfinder/internal/phrases';
import type { Lz78Settings } from './method.js';

/** The size is the number of phrases. Each is where it first stood in the output, and its length. */
const MEMORY = /* @__PURE__ */ scratch((entries) => ({ phrases: new Int32Array(2 * entries) }), MAX_SHARED_CODES);

/** Where the loop is, between its calls. */
const PROGRESS = /* @__PURE__ */ scratch(() => ({ state: new Int32Array(3) }));
const POSITION = 0;
const OUT = 1;
const ENTRIES = 2;

const BYTES_PER_CALL = 2048;

function readTokens(
  source: Block,
  target: Block,
  stop: number,
  recency: PhraseRecency,
  { maxEntries, whenFull }: Lz78Settings,
): void {
  const { state } = PROGRESS;
  const { phrases } = MEMORY;
  const { view: bits, length: sourceLength } = source;
  const { view, length: end } = target;
  const evicts = whenFull === 'lru';
  const entriesAfterFull = whenFull === 'reset' ? 1 : maxEntries;
  let position = state[POSITION];
  let out = state[OUT];
  let entries = state[ENTRIES];
  while (out < stop) {
    const indexBits = 32 - Math.clz32((entries - 1) | 0);
    const phrase = peekMsb(bits, position, indexBits);
    const byte = peekMsb(bits, (position + indexBits) | 0, 8);
    const length = phrases[(phrase << 1) | 1];
    position = (position + indexBits + 8) | 0;
    if (phrase >= entries || ((out + length) | 0) >= end || position >>> 3 > sourceLength) {
      throw badBlock(source, bytesFor(position), 'a phrase is unknown, or too long for the block');
    }
    if (length !== 0) copyMatch(view, out, (out - phrases[phrase << 1]) | 0, length);
    view.setUint8((out + length) | 0, byte);

    const code = evicts ? recency.extend(phrase) : entries < maxEntries ? entries : -1;
    if (code >= 0) {
      phrases[code << 1] = out;
      phrases[(code << 1) | 1] = (length + 1) | 0;
    }
    entries = entries < maxEntries ? (entries + 1) | 0 : entriesAfterFull;
    out = (out + length + 1) | 0;
  }
  state[POSITION] = position;
  state[OUT] = out;
  state[ENTRIES] = entries;
}

export function decode(source: Block, target: Block, settings: Lz78Settings): number {
  // Every token makes a byte or more, so a short block cannot fill a large dictionary.
  const capacity = Math.min(settings.maxEntries, target.length + 2);
  const tables = fitFor(MEMORY, capacity, settings);
  const { recency } = fitFor(DICTIONARIES, capacity, settings);
  const { state } = PROGRESS;
  if (settings.whenFull === 'lru') recency.reset(1, capacity);
  // Phrase 0 is the empty one.
  tables.phrases.fill(0, 0, 2);
  state.set([0, 0, 1]);
  withTables(MEMORY, tables, () => {
    while (state[OUT] < target.length) {
      readTokens(source, target, Math.min(target.length, state[OUT] + BYTES_PER_CALL), recency, settings);
    }
  });
  return bytesFor(state[POSITION]);
}
