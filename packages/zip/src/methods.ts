/** All that ZIP says of each compression method, a row for each. The sections are those of APPNOTE 6.3. */
import { FLAG_END_MARKER, FLAG_LARGE_WINDOW, FLAG_LITERAL_TREE, NEWEST_VERSION } from './format.js';

/** What a decoder's options follow from. */
interface DecodingFacts {
  flags: number;
  factor: number | undefined;
  maxWindowSize: number;
}

export interface ZipMethod {
  /** §4.4.5 */
  readonly number: number;
  /** How many numbers it has, one for each `factor`. Default 1. */
  readonly factorCount?: number;
  /** Its data needs no codec from the caller. */
  readonly isBuiltIn?: boolean;
  /** Absent for a method that is only named. */
  readonly reading?: {
    /** How its decoder knows where the data ends, under an entry's flags: by a mark, by the size, or by the end of its input. */
    endOf(flags: number): 'mark' | 'size' | 'input';
    options?(facts: DecodingFacts): object;
  };
  /** Absent for a method that is not written. */
  readonly writing?: {
    /** §4.4.3 */
    readonly versionNeeded: number;
    /** Those that describe our codec's streams. (§4.4.4) */
    readonly flags?: number;
    /** The codec's options that a caller may set, since any reader can still decode the result. */
    readonly settable: readonly string[];
    /** The codec's options that ZIP dictates. */
    readonly fixed?: object;
    /** With a descriptor, 7-Zip gives its decoder the size only under ZIP64, and this method's needs it. */
    readonly needsWideDescriptor?: boolean;
  };
}

const atMark = (): 'mark' => 'mark';
const withInput = (): 'input' => 'input';
const windowLimit = ({ maxWindowSize }: DecodingFacts): object => ({ maxWindowSize });

/** The names are those of our codecs, where there is one. */
const TABLE = {
  store: { number: 0, isBuiltIn: true, reading: { endOf: withInput }, writing: { versionNeeded: 20, settable: [] } },
  shrink: { number: 1, reading: { endOf: withInput }, writing: { versionNeeded: 20, settable: [] } },
  reduce: { number: 2, factorCount: 4, reading: { endOf: () => 'size', options: ({ factor }) => ({ factor }) } },
  implode: {
    number: 6,
    reading: {
      endOf: withInput,
      options: ({ flags }) => ({
        windowBits: flags & FLAG_LARGE_WINDOW ? 13 : 12,
        literalTree: (flags & FLAG_LITERAL_TREE) !== 0,
      }),
    },
    writing: {
      versionNeeded: 20,
      flags: FLAG_LARGE_WINDOW | FLAG_LITERAL_TREE,
      settable: [],
      fixed: { windowBits: 13, literalTree: true },
      needsWideDescriptor: true,
    },
  },
  deflate: {
    number: 8,
    isBuiltIn: true,
    reading: { endOf: atMark },
    writing: { versionNeeded: 20, settable: ['level', 'strategy', 'lazy', 'niceLength', 'windowBits'] },
  },
  deflate64: { number: 9, reading: { endOf: atMark }, writing: { versionNeeded: 21, settable: ['level'] } },
  bzip2: { number: 12, reading: { endOf: atMark }, writing: { versionNeeded: 46, settable: ['level'] } },
  lzma: {
    number: 14,
    reading: {
      endOf: (flags) => (flags & FLAG_END_MARKER ? 'mark' : 'size'),
      options: ({ maxWindowSize }) => ({ maxWindowSize, zipHeader: true }),
    },
    writing: {
      versionNeeded: NEWEST_VERSION,
      flags: FLAG_END_MARKER,
      settable: ['level', 'dictionarySize', 'lc', 'lp', 'pb'],
      fixed: { zipHeader: true },
    },
  },
  zstd: {
    number: 93,
    reading: { endOf: atMark, options: windowLimit },
    writing: { versionNeeded: NEWEST_VERSION, settable: ['level', 'windowBits', 'checksum'] },
  },
  xz: {
    number: 95,
    reading: { endOf: atMark, options: windowLimit },
    writing: {
      versionNeeded: NEWEST_VERSION,
      settable: [
        'level',
        'dictionarySize',
        'lc',
        'lp',
        'pb',
        'check',
        'filter',
        'deltaDistance',
        'startOffset',
        'blockSize',
      ],
    },
  },
  ppmd: { number: 98 },
  aes: { number: 99 },
} as const satisfies Record<string, ZipMethod>;

export const METHODS: Readonly<Record<keyof typeof TABLE, ZipMethod> & Partial<Record<string, ZipMethod>>> = TABLE;

export const writtenMethods = (): string[] => Object.keys(METHODS).filter((name) => METHODS[name]!.writing);

interface Numbered {
  method: string;
  /** For a method with several numbers. */
  factor: number | undefined;
}

function byNumber(): Map<number, Numbered> {
  const all = new Map<number, Numbered>();
  for (const method in METHODS) {
    const { number, factorCount } = METHODS[method]!;
    for (let index = 0; index < (factorCount ?? 1); index++)
      all.set(number + index, { method, factor: factorCount && index + 1 });
  }
  return all;
}

const BY_NUMBER = /* @__PURE__ */ byNumber();

export const methodNumbered = (number: number): Numbered =>
  BY_NUMBER.get(number) ?? { method: `method ${number}`, factor: undefined };
