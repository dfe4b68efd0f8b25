import { bytesFor, peekMsb as sharedPeek } from '@lz/bitio';
import { badBlock, type Block } from '@lz/core/internal/frame';
import { PhraseRecency, copyMatch as sharedCopy } from '@lz/matchfinder';
import type { Lz78Settings } from './method.js';

const peekMsb = sharedPeek;
const copyMatch = sharedCopy;

/** A phrase is where it first stood in the output, and its length. */
const PHRASES = /* @__PURE__ */ new Int32Array(2 << 20);
const RECENCY = /* @__PURE__ */ new PhraseRecency();

const STATE = /* @__PURE__ */ new Int32Array(3);
const POSITION = 0;
const OUT = 1;
const ENTRIES = 2;

const BYTES_PER_CALL = 2048;

function readTokens(source: Block, target: Block, stop: number, { maxEntries, whenFull }: Lz78Settings): void {
  const phrases = PHRASES;
  const { view: bits, length: sourceLength } = source;
  const { view, length: end } = target;
  const evicts = whenFull === 'lru';
  const entriesAfterFull = whenFull === 'reset' ? 1 : maxEntries;
  let position = STATE[POSITION];
  let out = STATE[OUT];
  let entries = STATE[ENTRIES];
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

    const code = evicts ? RECENCY.extend(phrase) : entries < maxEntries ? entries : -1;
    if (code >= 0) {
      phrases[code << 1] = out;
      phrases[(code << 1) | 1] = (length + 1) | 0;
    }
    entries = entries < maxEntries ? (entries + 1) | 0 : entriesAfterFull;
    out = (out + length + 1) | 0;
  }
  STATE[POSITION] = position;
  STATE[OUT] = out;
  STATE[ENTRIES] = entries;
}

export function decode(source: Block, target: Block, settings: Lz78Settings): number {
  if (settings.whenFull === 'lru') RECENCY.reset(1, settings.maxEntries);
  STATE.set([0, 0, 1]);
  while (STATE[OUT] < target.length)
    readTokens(source, target, Math.min(target.length, STATE[OUT] + BYTES_PER_CALL), settings);
  return bytesFor(STATE[POSITION]);
}
