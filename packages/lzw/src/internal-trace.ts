/** Reads LZW's codes for the tracers of methods that build on it. It is for `@lz` packages, and carries no promise. */
import { bitsFor } from '@lz/bitio';
import { TracedDictionary, type Trace, type WhenFull } from '@lz/core/internal/trace';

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
}

/** The codes are read from the output, and their phrases follow from the input. */
export function readCodes(trace: Trace, { maxEntries, minWidth, whenFull, entriesAfter }: LzwRules): void {
  const phrases = Array.from({ length: 256 }, (_, byte) => String.fromCharCode(byte));
  const dictionary = new TracedDictionary(phrases, maxEntries, whenFull);
  const withNextByte = (phrase: string): string[] => {
    const next = trace.text.charAt(trace.pos + phrase.length);
    return next ? [phrase + next] : [];
  };
  let previous = '';
  while (!trace.done) {
    const code = trace.reader.read(Math.max(minWidth, bitsFor(phrases.length)));
    const phrase = phrases[code];
    const added = dictionary.add(code, (entriesAfter ?? withNextByte)(phrase, previous));
    trace.add(phrase.length, { code, ...added });
    previous = added.note ? '' : phrase;
  }
}
