/** Writes the blocks of a frame, or of a thread's part of one. */
import { viewOf } from '@lz/core/internal';
import type { Inheritance } from '../dictionary.js';
import { COMPRESSED, MAX_BLOCK, RAW, RLE } from '../format.js';
import { writeBlock } from './block.js';
import { SLACK } from './memory.js';
import { windowBitsFor, type Search } from './options.js';
import type { Parser } from './parser.js';
import { prime } from './priming.js';
import type { Workspace } from './workspace.js';

/** The least that lies between two slides of the window. */
const MIN_ROOM = 1 << 19;

/** What lies before an encoder's first block. */
export interface Past {
  history: Uint8Array;
  inheritance: Inheritance;
  /** For a dictionary: what its index may be kept with. */
  owner?: object;
}

export const maxBlockLengthOf = ({ windowBits }: Search): number => Math.min(MAX_BLOCK, 1 << windowBits);

/** The same search, with a window no larger than `length` bytes need. */
export const searchFor = (search: Search, length: number): Search => ({
  ...search,
  windowBits: Math.min(search.windowBits, windowBitsFor(length)),
});

function isOneByte(block: Uint8Array): boolean {
  let length = 1;
  while (length < block.length && block[length] === block[0]) length++;
  return length === block.length;
}

export class BlockEncoder {
  private readonly bytes: Uint8Array;
  private readonly words: DataView;
  private end: number;
  private readonly capacity: number;
  private readonly search: Search;
  private readonly parser: Parser;
  private inheritance: Inheritance;
  private isFirst = true;

  /**
   * @param search Its window is no larger than the history and the data need.
   * @param length Of the data, or `Infinity`.
   */
  constructor(search: Search, { history, inheritance, owner }: Past, length: number, workspace: Workspace) {
    const windowSize = 1 << search.windowBits;
    const kept = history.subarray(-windowSize);
    this.capacity = kept.length + length <= windowSize ? windowSize : windowSize + Math.max(MIN_ROOM, windowSize >> 1);
    if (workspace.windowBytes.length < this.capacity + SLACK)
      workspace.windowBytes = new Uint8Array(this.capacity + SLACK);
    this.bytes = workspace.windowBytes;
    this.words = viewOf(this.bytes.subarray(0, this.capacity + SLACK));
    this.bytes.set(kept);
    this.end = kept.length;
    this.search = search;
    this.inheritance = inheritance;
    this.parser = workspace.parserFor(search);
    prime(this.parser, search, this.words, kept, kept.length > 0 ? owner : undefined);
  }

  /**
   * Writes one block, in the shortest of its three types.
   * @param append Takes bytes, which it may not keep.
   */
  encode(block: Uint8Array, isLast: boolean, append: (bytes: Uint8Array) => void): void {
    const start = this.load(block);
    const write = (type: number, size: number, content: Uint8Array): void => {
      const fields = (size << 3) | (type << 1) | Number(isLast);
      append(Uint8Array.of(fields, fields >> 8, fields >> 16));
      append(content);
    };
    // zstd before 1.4.4 may refuse a frame that starts with an RLE block.
    const mayRepeat = !this.isFirst;
    this.isFirst = false;
    if (mayRepeat && block.length > 1 && isOneByte(block)) return write(RLE, block.length, block.subarray(0, 1));
    const count = this.parser.parse(start, this.end, this.inheritance.repeats);
    const { bytes, inheritance } = writeBlock(this.words, start, this.end, count, this.inheritance);
    if (bytes.length >= block.length) return write(RAW, block.length, block);
    this.inheritance = inheritance;
    write(COMPRESSED, bytes.length, bytes);
  }

  /** Copies a block behind the window's data, and returns where it starts. */
  private load(block: Uint8Array): number {
    if (this.end + block.length > this.capacity) {
      const dropped = this.end - (1 << this.search.windowBits);
      this.bytes.copyWithin(0, dropped, this.end);
      this.end -= dropped;
      this.parser.slide(dropped);
    }
    this.bytes.set(block, this.end);
    return (this.end += block.length) - block.length;
  }
}
