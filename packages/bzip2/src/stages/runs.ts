/** The first stage: four equal bytes are followed by a count of further ones. */
import { scratch, viewOf } from '@lz/core/internal';
import { BLOCK, fitBlock } from '../memory.js';

const RUN_START = 4;
/** The format allows 259, but bzip2 writes no more than this. */
const MAX_RUN = 255;

const BYTES_PER_CALL = 2048;

/** Shorter stretches go byte by byte. */
const MIN_COPY = 48;

/** A position before which no run starts, from `pos` on. Any four equal bytes have three that start at an even step. */
function findRun(words: DataView, pos: number, end: number): number {
  for (const last = (end - 4) | 0; pos <= last; pos = (pos + 2) | 0) {
    const word = words.getInt32(pos, true);
    if (((word ^ (word >> 8)) & 0xffff) === 0) break;
  }
  return (pos - 1) | 0;
}

/** Shortens the runs of a stream, into one block after another. */
export class RunShortener {
  /** How many bytes the block has. */
  length = 0;
  private last = 0;
  private run = 0;

  /**
   * Takes bytes until the block has `limit`, or one more: a count is written with the fourth byte of its run, so that
   * no block ends between the two.
   * @returns How many bytes were taken.
   */
  take(bytes: Uint8Array, block: Uint8Array, limit: number): number {
    const words = viewOf(bytes);
    let pos = 0;
    while (pos < bytes.length && this.length < limit) {
      // Long stretches with no run are copied whole.
      const end =
        this.run < RUN_START && pos >= RUN_START
          ? findRun(words, pos - 3, Math.min(bytes.length, pos + limit - this.length))
          : 0;
      if (end - pos > MIN_COPY) {
        block.set(bytes.subarray(pos, end), this.length);
        this.length += end - pos;
        this.run = 0;
        pos = end;
      }
      pos = this.takeStretch(bytes, pos, Math.min(bytes.length, pos + MIN_COPY), block, limit);
    }
    return pos;
  }

  private takeStretch(bytes: Uint8Array, pos: number, stop: number, block: Uint8Array, limit: number): number {
    let { length, last, run } = this;
    while (pos < stop && length < limit) {
      const byte = bytes[pos++];
      // One more if the byte repeats, otherwise 1, without a branch.
      run = ((run & (((byte ^ last) - 1) >> 31)) + 1) | 0;
      last = byte;
      if (run < RUN_START) {
        block[length++] = byte;
        continue;
      }
      if (run === RUN_START) {
        block[length] = byte;
        length += 2;
      }
      for (; run < MAX_RUN && pos < bytes.length && bytes[pos] === byte && length < limit; pos++) run++;
      block[length - 1] = run - RUN_START;
      if (run === MAX_RUN) run = 0;
    }
    this.length = length;
    this.last = last;
    this.run = run;
    return pos;
  }

  startBlock(): void {
    this.length = this.run = 0;
  }
}

/** A piece ends this far before its memory does, since a byte with a count adds up to 256. */
const PIECE_SLACK = 2 * 256;

/** Where the loop is, between its calls: in the block and in the piece, and how many equal bytes came last. */
const EXPANSION = /* @__PURE__ */ scratch(() => ({ state: new Int32Array(3) }));
const POS = 0;
const OUT = 1;
const SAME = 2;

function expandStretch(block: Uint8Array, stop: number): void {
  const { piece } = BLOCK;
  const { state } = EXPANSION;
  const full = (piece.length - PIECE_SLACK) | 0;
  let pos = state[POS];
  let out = state[OUT];
  let same = state[SAME];
  let last = piece[out - 1];
  while (pos < stop && out < full) {
    const byte = block[pos];
    piece[out] = byte;
    pos = (pos + 1) | 0;
    out = (out + 1) | 0;
    same = ((same & (((byte ^ last) - 1) >> 31)) + 1) | 0;
    last = byte;
    if (same < RUN_START) continue;
    // Past the block's end, `pos` shows that the count is missing.
    const end = (out + (pos < block.length ? block[pos] : 0)) | 0;
    if (end - out > 24) piece.fill(byte, out, end);
    else for (; out < end; out = (out + 1) | 0) piece[out] = byte;
    out = end;
    pos = (pos + 1) | 0;
    same = 0;
  }
  state[POS] = pos;
  state[OUT] = out;
  state[SAME] = same;
}

/**
 * A block's bytes with their runs restored, up to 46 MB of them, in pieces. Each is in scratch, and valid only until
 * the next pause or block.
 * @returns False if the block ends where a count should be.
 */
export function* expandRuns(block: Uint8Array): Generator<Uint8Array, boolean> {
  fitBlock(block.length);
  let pos = 0;
  for (let same = 0, last = 0; pos < block.length;) {
    const { piece } = BLOCK;
    const { state } = EXPANSION;
    // The piece starts after a copy of the last byte, which a run may go on from.
    piece[0] = last;
    state.set([pos, 1, same]);
    while (state[POS] < block.length && state[OUT] < piece.length - PIECE_SLACK) {
      expandStretch(block, Math.min(block.length, state[POS] + BYTES_PER_CALL));
    }
    pos = state[POS];
    same = state[SAME];
    last = piece[state[OUT] - 1];
    yield piece.subarray(1, state[OUT]);
  }
  return pos === block.length;
}
