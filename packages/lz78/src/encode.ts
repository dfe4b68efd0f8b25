/** Input that ends inside a known phrase gets the token that made that phrase. */
import { MsbWriter, bitsFor } from '@lz/bitio';
import { fitFor } from '@lz/core/internal';
import {
  DICTIONARIES,
  MAX_SCAN_CODES,
  type PhraseIndex,
  type PhraseRecency,
  type PhraseTable,
} from '@lz/matchfinder/internal/phrases';
import type { Lz78Settings } from './method.js';

function writeToken(writer: MsbWriter, token: number, indexBits: number): void {
  if (indexBits <= 16) return writer.write(token, indexBits + 8);
  writer.write(token >> 8, indexBits);
  writer.write(token & 0xff, 8);
}

function writeFound(writer: MsbWriter, { found, foundCount }: PhraseTable, indexBits: number): void {
  for (let index = 0; index < foundCount; index++) writeToken(writer, found[index], indexBits);
}

function encodeWithTable(
  input: Uint8Array,
  writer: MsbWriter,
  table: PhraseTable,
  maxEntries: number,
  resets: boolean,
): void {
  table.start('lz78', maxEntries, input.length + 1);
  table.clear(1);
  for (let pos = 0; pos < input.length;) {
    const entries = table.nextCode;
    const indexBits = bitsFor(entries);
    // The tokens until the index grows, or until the one that finds the dictionary full.
    const alike = entries === maxEntries && !resets ? Infinity : Math.min(1 << indexBits, maxEntries) - entries + 1;
    pos = table.scan(input, pos, input.length, Math.min(alike, MAX_SCAN_CODES) | 0);
    writeFound(writer, table, indexBits);
    if (resets && entries + table.foundCount > maxEntries) table.clear(1);
  }
  if (table.pendingCode >= 0) writeToken(writer, table.pendingToken, bitsFor(table.nextCode));
}

function encodeWithEviction(
  input: Uint8Array,
  writer: MsbWriter,
  index: PhraseIndex,
  recency: PhraseRecency,
  capacity: number,
): void {
  index.reset(capacity);
  recency.reset(1, capacity);
  for (let pos = 0, phrase = 0; pos < input.length; pos++) {
    const byte = input[pos];
    const longer = pos + 1 < input.length ? index.find(phrase, byte) : -1;
    if (longer >= 0) {
      phrase = longer;
      continue;
    }
    const entries = recency.size;
    writeToken(writer, (phrase << 8) | byte, bitsFor(entries));
    const code = recency.extend(phrase);
    if (code >= 0 && code < entries) index.remove(code);
    if (code >= 0) index.add(code, phrase, byte);
    phrase = 0;
  }
}

export function encode(input: Uint8Array, settings: Lz78Settings, buffer: Uint8Array): Uint8Array {
  const { maxEntries, whenFull } = settings;
  // Every token takes a byte or more, so a short input cannot fill a large dictionary.
  const capacity = Math.min(maxEntries, input.length + 2);
  const { table, index, recency } = fitFor(DICTIONARIES, capacity, settings);
  const writer = new MsbWriter(buffer);
  if (whenFull === 'lru') encodeWithEviction(input, writer, index, recency, capacity);
  else encodeWithTable(input, writer, table, maxEntries, whenFull === 'reset');
  writer.align();
  return writer.take();
}
