/** The compressor's options, and what each level stands for. */
import { optionError, resolveOptions, type ByteSource, type OptionSpecs } from '@lz/core/internal';
import { openDictionary, type Dictionary } from '../dictionary.js';
import { MIN_WINDOW_BITS } from '../format.js';

/** The compressor's options. */
export interface ZstdOptions {
  /** From 1 to 19. Default 3. */
  level?: number;
  /** A match reaches at most 2 to this power bytes back, from 10 to 26. Default: from 19 to 23, by level. Browsers take at most 23. */
  windowBits?: number;
  /** Ends the frame with a checksum of the data. Default true. */
  checksum?: boolean;
  /** Any bytes that the data is likely to repeat, or what `zstd --train` has made. For many short inputs, pass the same object each time. */
  dictionary?: ByteSource | string;
  /** A stream's length, for the header. Without it, only a stream that ends within 4 MiB states its length. */
  inputLength?: number;
}

export const OPTIONS = {
  level: {
    type: 'integer',
    min: 1,
    max: 19,
    default: 3,
    description: '1-4 use hash tables, 5-15 rows, 16-19 the cheapest path',
  },
  windowBits: { type: 'integer', min: MIN_WINDOW_BITS, max: 26, description: 'log2 of the longest distance' },
  checksum: { type: 'boolean', default: true, description: 'end with a checksum of the data' },
  inputLength: { type: 'integer', min: 0, max: 0x1f_ffff_ffff_ffff, description: 'the length for the header' },
} as const satisfies OptionSpecs;

/** How matches are found. */
export interface Search {
  parser: 'one table' | 'two tables' | 'lazy' | 'optimal';
  windowBits: number;
  /** Of a hash table; for the other parsers, how many candidates a search visits. */
  effort: number;
  /** How many bytes the (short) table hashes; for the other parsers, the length of a match that is taken at once. */
  length: number;
  /** How many positions ahead the lazy parser looks for a better match. */
  wait?: number;
  rows?: Rows;
  /** How the optimal parser saves time inside a match. Without it, the parser searches at every position. */
  shortcut?: Shortcut;
}

/** The lazy parser's table. */
export interface Rows {
  /** log2 of its entries, and of those in one row. */
  tableBits: number;
  rowBits: number;
  /** If this is more than `tableBits`, the table grows to it along with the data. */
  reachBits?: number;
}

export interface Shortcut {
  /** No search starts at a position if the next one costs at most this many bits more to reach. */
  bits: number;
  /** Of a stretch with no search, only this many positions at each end enter the tree. */
  edge: number;
}

const LEVELS: readonly Search[] = [
  { parser: 'one table', windowBits: 19, effort: 14, length: 7 },
  { parser: 'one table', windowBits: 20, effort: 16, length: 6 },
  { parser: 'two tables', windowBits: 21, effort: 17, length: 5 },
  { parser: 'two tables', windowBits: 21, effort: 18, length: 5 },
  { parser: 'lazy', windowBits: 21, effort: 3, length: 64, wait: 1, rows: { tableBits: 19, rowBits: 4 } },
  { parser: 'lazy', windowBits: 21, effort: 6, length: 64, wait: 1, rows: { tableBits: 19, rowBits: 4 } },
  { parser: 'lazy', windowBits: 21, effort: 6, length: 64, wait: 1, rows: { tableBits: 20, rowBits: 4 } },
  { parser: 'lazy', windowBits: 21, effort: 8, length: 64, wait: 1, rows: { tableBits: 20, rowBits: 4 } },
  { parser: 'lazy', windowBits: 22, effort: 10, length: 96, wait: 1, rows: { tableBits: 20, rowBits: 4 } },
  { parser: 'lazy', windowBits: 22, effort: 14, length: 128, wait: 2, rows: { tableBits: 21, rowBits: 4 } },
  { parser: 'lazy', windowBits: 22, effort: 24, length: 128, wait: 3, rows: { tableBits: 21, rowBits: 4 } },
  { parser: 'lazy', windowBits: 22, effort: 36, length: 256, wait: 3, rows: { tableBits: 21, rowBits: 5 } },
  { parser: 'lazy', windowBits: 22, effort: 48, length: 256, wait: 3, rows: { tableBits: 21, rowBits: 5 } },
  { parser: 'lazy', windowBits: 22, effort: 72, length: 256, wait: 3, rows: { tableBits: 21, rowBits: 6 } },
  { parser: 'lazy', windowBits: 22, effort: 128, length: 256, wait: 3, rows: { tableBits: 21, rowBits: 6 } },
  { parser: 'optimal', windowBits: 22, effort: 24, length: 256, shortcut: { bits: 3, edge: 16 } },
  { parser: 'optimal', windowBits: 23, effort: 40, length: 256, shortcut: { bits: 1, edge: 32 } },
  { parser: 'optimal', windowBits: 23, effort: 64, length: 256, shortcut: { bits: 0, edge: 64 } },
  { parser: 'optimal', windowBits: 23, effort: 128, length: 256 },
];

/** The most that browsers accept (RFC 9659). */
const MAX_USUAL_WINDOW_BITS = 23;

export interface Settings {
  search: Search;
  checksum: boolean;
  inputLength: number | undefined;
  dictionary: Dictionary;
}

/** The least number of bits for a window of `length` bytes. */
export const windowBitsFor = (length: number): number =>
  Math.max(MIN_WINDOW_BITS, length > 2 ** 30 ? 31 : 32 - Math.clz32(Math.max(1, length) - 1));

export function settingsOf(options: ZstdOptions | undefined): Settings {
  const { level, windowBits, checksum, inputLength } = resolveOptions(OPTIONS, options);
  const dictionary = openDictionary(options?.dictionary);
  if (!dictionary) throw optionError(RangeError, 'dictionary', 'has the magic of a trained one, and is damaged');
  const search = LEVELS[level - 1];
  // A long dictionary should stay in reach, as when it is an earlier version of the data.
  const forDictionary = Math.min(MAX_USUAL_WINDOW_BITS, windowBitsFor(2 * dictionary.content.length));
  const chosenBits = windowBits ?? Math.max(search.windowBits, forDictionary);
  // Rows forget what they have no room for. A caller who asks for a longer window, or gives a dictionary, wants all of it searched.
  const reachBits = chosenBits > search.windowBits ? chosenBits : forDictionary;
  const rows = search.rows && { ...search.rows, reachBits };
  return {
    search: { ...search, windowBits: chosenBits, rows },
    checksum,
    inputLength,
    dictionary,
  };
}
