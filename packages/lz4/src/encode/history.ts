/** Encodes a frame's blocks, each against what its matches may reach: the dictionary, and linked blocks before it. */
import { NO_BYTES, scratch } from '@lz/core/internal';
import { MAX_DISTANCE, maxBlockLength } from '../format.js';
import { BlockEncoder, historyAfter } from './block.js';
import { FlushWindow, MAX_SHORT_BLOCK } from './flush-window.js';
import { SEGMENT_LENGTH } from './memory.js';

export const MAX_BLOCK_SIZE = 1 << 22;

/** A block waits here for its length, which comes before it. It may have grown by a 255th. */
const BLOCK = /* @__PURE__ */ scratch(
  (length) => ({ bytes: new Uint8Array(length) }),
  MAX_BLOCK_SIZE + (MAX_BLOCK_SIZE >> 7),
);

/** A shorter history is indexed again for every block: that costs less than the flush that ends one. */
const MIN_WORTH_KEEPING = 1024;

export class History {
  /** The history, until `window` takes it over. */
  private bytes: Uint8Array;
  /** Made at the first short block that a flush ends, so a stream with no flush gives the bytes of a one-shot call. */
  private window: FlushWindow | undefined = undefined;
  private readonly level: number;
  private readonly linked: boolean;

  constructor(dictionary: Uint8Array, level: number, linked: boolean) {
    this.bytes = dictionary;
    this.level = level;
    this.linked = linked;
  }

  /** The block, in scratch. */
  encode(data: Uint8Array, isFlushed: boolean, isLast: boolean): Uint8Array {
    const { level, linked } = this;
    const { bytes } = BLOCK.fit(maxBlockLength(data.length));
    let length = 0;
    const write = (piece: Uint8Array): void => {
      bytes.set(piece, length);
      length += piece.length;
    };
    const isShort = data.length <= MAX_SHORT_BLOCK;
    if (isShort && isFlushed && this.bytes.length >= MIN_WORTH_KEEPING) {
      this.window = new FlushWindow(this.bytes, level > 1);
      this.bytes = NO_BYTES;
    }
    const { window } = this;
    const encoder = new BlockEncoder(level);
    if (window && isShort) {
      const start = window.append(data);
      window.link();
      encoder.addInPlace({ chains: window, bytes: window.bytes, words: window.words }, start, data).forEach(write);
      if (!linked) window.truncate(start);
    } else {
      for (let start = 0; start < data.length; start += SEGMENT_LENGTH) {
        const before = start > 0 ? data.subarray(start - MAX_DISTANCE, start) : (window?.history ?? this.bytes);
        encoder.add(before, data.subarray(start, start + SEGMENT_LENGTH), (literals) => literals).forEach(write);
      }
      if (linked && window) window.append(data);
      else if (linked && !isLast) this.bytes = historyAfter(this.bytes, data);
    }
    encoder.finish().forEach(write);
    return bytes.subarray(0, length);
  }
}
