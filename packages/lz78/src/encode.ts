/** Input that ends inside a known phrase gets the token that made that phrase. */
import { MsbWriter, bitsFor } from '@lz/bitio';
import { MAX_SCAN_CODES, PhraseIndex, PhraseRecency, PhraseTable } from '@lz/matchfinder';
import type { Lz78Settings } from './method.js';

const TABLE = /* @__PURE__ */ new PhraseTable();
const INDEX = /* @__PURE__ */ new PhraseIndex();
const RECENCY = /* @__PURE__ */ new PhraseRecency();

function writeToken(writer: MsbWriter, token: number, indexBits: number): void {
  if (indexBits <= 16) return writer.write(token, indexBits + 8);
  writer.write(token >> 8, indexBits);
  writer.write(token & 0xff, 8);
}

function writeFound(writer: MsbWriter, indexBits: number): void {
  const { found, foundCount } = TABLE;
  for (let index = 0; index < foundCount; index++) writeToken(writer, found[index], indexBits);
}

function encodeWithTable(input: Uint8Array, writer: MsbWriter, maxEntries: number, resets: boolean): void {
  TABLE.start('lz78', maxEntries, input.length + 1);
  TABLE.clear(1);
  for (let pos = 0; pos < input.length;) {
    const entries = TABLE.nextCode;
    const indexBits = bitsFor(entries);
    // The tokens until the index grows, or until the one that finds the dictionary full.
    const alike = entries === maxEntries && !resets ? Infinity : Math.min(1 << indexBits, maxEntries) - entries + 1;
    pos = TABLE.scan(input, pos, input.length, Math.min(alike, MAX_SCAN_CODES) | 0);
    writeFound(writer, indexBits);
    if (resets && entries + TABLE.foundCount > maxEntries) TABLE.clear(1);
  }
  if (TABLE.pendingCode >= 0) writeToken(writer, TABLE.pendingToken, bitsFor(TABLE.nextCode));
}

function encodeWithEviction(input: Uint8Array, writer: MsbWriter, maxEntries: number): void {
  INDEX.reset(maxEntries, input.length + 1);
  RECENCY.reset(1, maxEntries);
  for (let pos = 0, phrase = 0; pos < input.length; pos++) {
    const byte = input[pos];
    const longer = pos + 1 < input.length ? INDEX.find(phrase, byte) : -1;
    if (longer >= 0) {
      phrase = longer;
      continue;
    }
    const entries = RECENCY.size;
    writeToken(writer, (phrase << 8) | byte, bitsFor(entries));
    const code = RECENCY.extend(phrase);
    if (code >= 0 && code < entries) INDEX.remove(code);
    if (code >= 0) INDEX.add(code, phrase, byte);
    phrase = 0;
  }
}

export function encode(input: Uint8Array, { maxEntries, whenFull }: Lz78Settings, scratch: Uint8Array): Uint8Array {
  const writer = new MsbWriter(scratch);
  if (whenFull === 'lru') encodeWithEviction(input, writer, maxEntries);
  else encodeWithTable(input, writer, maxEntries, whenFull === 'reset');
  writer.align();
  return writer.take();
}
