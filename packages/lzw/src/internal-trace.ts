/** Reads LZW's codes for the tracers of methods that build on it. It is for `@lz` packages, and carries no promise. */
import { bitsFor } from '@lz/bitio';
import { TracedDictionary, type SymbolReader, type Trace, type WhenFull } from '@lz/facts/internal';

/** What sets a variant of LZW apart. */
export interface LzwRules {
  maxEntries: number;
  /** The bits of the narrowest code. Codes grow from that with the dictionary. */
  minWidth: number;
  whenFull: WhenFull;
  /**
   * The phrases that are added after `phrase`. Default: it and the next byte.
   * @param previous The phrase before it; empty at the start, and after a reset.
   */
  entriesAfter?: (phrase: string, previous: string) => string[];
  /** For codes that are themselves in a prefix code, and so have no width. */
  readSymbol?: SymbolReader;
}

/** The phrases that a dictionary starts with. */
export const bytePhrases = (count = 256): string[] =>
  Array.from({ length: count }, (_, byte) => String.fromCharCode(byte));

/** What LZW adds for the phrase that comes next in the input: it and the byte after it, unless the input ends there. */
export function withNextByte(trace: Trace, phrase: string): string[] {
  const next = trace.text.charAt(trace.pos + phrase.length);
  return next ? [phrase + next] : [];
}

/** The codes are read from the output, and their phrases follow from the input. */
export function readCodes(trace: Trace, { maxEntries, minWidth, whenFull, entriesAfter, readSymbol }: LzwRules): void {
  const phrases = bytePhrases();
  const dictionary = new TracedDictionary(phrases, maxEntries, whenFull);
  let previous = '';
  while (!trace.done) {
    const symbol = readSymbol?.() ?? { code: trace.reader.read(Math.max(minWidth, bitsFor(phrases.length))) };
    const phrase = phrases[symbol.code];
    const added = dictionary.add(symbol.code, entriesAfter?.(phrase, previous) ?? withNextByte(trace, phrase));
    trace.add(phrase.length, { ...symbol, ...added });
    previous = added.note ? '' : phrase;
  }
}
