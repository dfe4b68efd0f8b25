/**
 * The large tables of both directions, at 15 bytes for each of a block's. A block is coded with no pause, and each stage
 * is done with its table before a later one needs the room, so tables share memory:
 *
 * |          | arena                                  | text    | doubled   |
 * | -------- | -------------------------------------- | ------- | --------- |
 * | encoding | `work`, then `symbols` and `written`   | `text`  | `doubled` |
 * | decoding | `codes`, then `successors` and `lanes` | `column`| `piece`   |
 */
import { scratch, viewOf } from '@lz/core/internal';
import { GROUP_LENGTH, LEVEL_STEP } from './format.js';

/** Row numbers take 20 bits. */
export const MAX_LENGTH = 1 << 20;

export const LANES = 8;
/** A lane is a block's length and this. Being an odd number of cache lines, it spreads the lanes over the cache's sets. */
export const LANE_PADDING = 5 * 64;

/** A word of `work` for each suffix, and two more at worst for the deeper levels; or a successor and the lanes. */
export const ARENA_BYTES_PER_BYTE = 12;
const ARENA_SLACK = 4096;

/** What the largest block leaves of a codec's 16 MB, for `Output.spareLength`. */
export const SPARE_LENGTH = 1 << 20;

export const BLOCK = /* @__PURE__ */ scratch((length) => {
  const arena = new ArrayBuffer(ARENA_BYTES_PER_BYTE * length + ARENA_SLACK);
  const symbols = new Uint16Array(arena, 0, length + GROUP_LENGTH);
  const written = new Uint8Array(arena, symbols.byteLength);
  const codes = new Uint8Array(arena);
  // The decoder looks at the column's length only after each group, and writes short runs as four bytes.
  const text = new Uint8Array(length + GROUP_LENGTH + 4);
  const doubled = new Uint8Array(2 * length);
  return {
    /** The block twice over, so that rotations need no wrapping; afterwards, its last column. */
    doubled,
    /** The text whose suffixes are sorted, from index 1 on: `text[suffix]` is the byte before a suffix. */
    text,
    /**
     * Suffixes from 0 on, whose upper part holds the shorter text of the next level. Behind them, as a stack, each
     * level's LMS positions (half its length) and the deepest level's bucket bounds (twice its alphabet).
     */
    work: new Int32Array(arena),
    symbols,
    /** The encoded block, which takes at most 17 bits a symbol, the selectors and the tables. */
    written,
    writtenWords: viewOf(written),

    /** A copy of the encoded block, so that the loop needs no check for its end. */
    codes,
    codeWords: viewOf(codes),
    /** The last column; afterwards, the block. */
    column: text,
    /** For each row, the row that follows it in the text, with its first byte below. */
    successors: new Int32Array(arena, 0, length),
    lanes: new Uint8Array(arena, 4 * length),
    /** Output with its runs restored. Most blocks come out in one piece. */
    piece: doubled,
  };
}, MAX_LENGTH);

/** Has `BLOCK` large enough for a block of this length. It grows by whole levels. */
export function fitBlock(length: number): void {
  BLOCK.fit(Math.min(MAX_LENGTH, Math.max(1, Math.ceil(length / LEVEL_STEP)) * LEVEL_STEP));
}
