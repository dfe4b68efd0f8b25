/** LZ78, LZW and its variants. The codes are read from the output; their phrases follow from the input. */
import { bitsFor } from '@lz/bitio';
import { PhraseRecency } from '@lz/matchfinder';
import type { Trace } from './steps.js';

class Dictionary {
  readonly phrases: string[];
  private readonly fixed: number;
  private readonly capacity: number;
  private readonly whenFull: string;
  private readonly recency = new PhraseRecency();

  constructor(phrases: string[], capacity: number, whenFull: string) {
    this.phrases = phrases;
    this.fixed = phrases.length;
    this.capacity = capacity;
    this.whenFull = whenFull;
    if (whenFull === 'lru') this.recency.reset(this.fixed, capacity);
  }

  /** Adds what follows the use of `code`, and returns the fields that say so. */
  add(code: number, entries: string[]): object {
    const { phrases } = this;
    if (phrases.length === this.capacity && this.whenFull === 'reset') {
      phrases.length = this.fixed;
      return { note: 'the dictionary is full, and is emptied' };
    }
    if (phrases.length === this.capacity && this.whenFull === 'prune')
      throw new RangeError('input must be too short to fill the dictionary');
    const evicts = this.whenFull === 'lru';
    const added = evicts ? entries : entries.slice(0, this.capacity - phrases.length);
    const entryCode = evicts ? this.recency.extend(code) : phrases.length;
    if (entryCode < 0 || added.length === 0) return {};
    added.forEach((entry, index) => (phrases[entryCode + index] = entry));
    return { entryCode, entry: added[0], ...(added.length > 1 && { moreEntries: added.slice(1) }) };
  }
}

export function traceLz78(trace: Trace, { maxEntries, whenFull }: { maxEntries: number; whenFull: string }): void {
  const dictionary = new Dictionary([''], maxEntries, whenFull);
  while (!trace.done) {
    const code = trace.reader.read(bitsFor(dictionary.phrases.length));
    const literal = trace.reader.read(8);
    const phrase = dictionary.phrases[code] + String.fromCharCode(literal);
    trace.add(phrase.length, { code, literal, ...dictionary.add(code, [phrase]) });
  }
}

export interface LzwRules {
  bits?: number;
  maxEntries?: number;
  width: string;
  whenFull: string;
  /** What is joined to the previous phrase. Plain LZW joins the next byte to this one. */
  joins?: 'phrase' | 'prefixes';
}

export function traceLzw(trace: Trace, { bits = 16, maxEntries = 1 << bits, width, whenFull, joins }: LzwRules): void {
  const dictionary = new Dictionary(
    Array.from({ length: 256 }, (_, byte) => String.fromCharCode(byte)),
    maxEntries,
    whenFull,
  );
  const { phrases } = dictionary;
  for (let previous = ''; !trace.done;) {
    const code = trace.reader.read(
      Math.max(whenFull === 'prune' ? 9 : 8, bitsFor(width === 'fixed' ? maxEntries : phrases.length)),
    );
    const phrase = phrases[code];
    const next = trace.text[trace.pos + phrase.length] as string | undefined;
    const parts = joins === 'phrase' ? [phrase] : [...phrase].map((_, index) => phrase.slice(0, index + 1));
    const entries = !joins
      ? next === undefined
        ? []
        : [phrase + next]
      : previous
        ? parts.map((part) => previous + part)
        : [];
    previous = trace.add(phrase.length, { code, ...dictionary.add(code, entries) }).note ? '' : phrase;
  }
}
