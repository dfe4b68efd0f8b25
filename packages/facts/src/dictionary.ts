import type { Step } from './step.js';

/** What a dictionary does with a phrase that it has no room for. */
export type WhenFull =
  | 'freeze'
  | 'reset'
  /** The method's own choice of a code for the phrase that extends `code`, full or not. Negative if there is none. */
  | ((code: number) => number);

/** The dictionary of LZ78, LZW and their variants, with its phrases as text. */
export class TracedDictionary {
  readonly phrases: string[];
  private readonly fixed: number;
  private readonly capacity: number;
  private readonly whenFull: WhenFull;

  /** @param phrases Those that it starts with, and never loses. */
  constructor(phrases: string[], capacity: number, whenFull: WhenFull) {
    this.phrases = phrases;
    this.fixed = phrases.length;
    this.capacity = capacity;
    this.whenFull = whenFull;
  }

  /** Adds what follows the use of `code`, and returns the fields of a step that say so. Only a reset has a note. */
  add(code: number, entries: string[]): Partial<Step> {
    const { phrases, whenFull } = this;
    if (typeof whenFull === 'function') return this.put(whenFull(code), entries);
    const room = this.capacity - phrases.length;
    if (room > 0 || whenFull === 'freeze') return this.put(phrases.length, entries.slice(0, room));
    phrases.length = this.fixed;
    return { note: 'the dictionary is full, and is emptied' };
  }

  /** Gives phrases the codes from `entryCode` on, and returns the fields of a step that say so. */
  put(entryCode: number, entries: string[]): Partial<Step> {
    if (entryCode < 0 || entries.length === 0) return {};
    for (const [index, entry] of entries.entries()) this.phrases[entryCode + index] = entry;
    return { entryCode, entry: entries[0], ...(entries.length > 1 && { moreEntries: entries.slice(1) }) };
  }
}
