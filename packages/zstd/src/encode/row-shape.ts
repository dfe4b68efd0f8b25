import type { Search } from './options.js';
import type { TableShape } from './table-parser.js';

/** Up to here a hash is of four bytes. Beyond, one of five gives the same size from fewer candidates. */
const MAX_SMALL_WINDOW_BITS = 17;
const MAX_TAG_BITS = 8;

/** After the entries, a byte for each row tells where its newest entry is. Older ones follow that, in a ring. */
export interface RowShape extends TableShape {
  readonly rowBits: number;
  /** Turns a hash into a row's number, with the tag below it. */
  readonly shift: number;
  readonly prefixLength: number;
}

export function rowShapeOf({ windowBits, rows }: Search): RowShape {
  const { tableBits, rowBits } = rows!;
  // A position has one bit more than the window, and an entry must stay positive.
  const tagBits = Math.min(MAX_TAG_BITS, 30 - windowBits);
  return {
    tagBits,
    entryCount: 1 << tableBits,
    length: (1 << tableBits) + (1 << (tableBits - rowBits - 2)),
    rowBits,
    shift: 32 - (tableBits - rowBits) - tagBits,
    prefixLength: windowBits > MAX_SMALL_WINDOW_BITS ? 5 : 4,
  };
}
