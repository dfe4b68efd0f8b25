/** Writes the blocks of a frame, or of a thread's part of one. */
import { viewOf } from '@lz/core/internal';
import type { Inheritance } from '../dictionary.js';
import { ENGINE } from '../engine.js';
import { COMPRESSED, MAX_BLOCK, RAW, RLE } from '../format.js';
import { PLAIN_LOOPS, writeBlock } from './block.js';
import { SLACK } from './layout.js';
import { windowBitsFor, type Search } from './options.js';
import { prime } from './priming.js';
import type { Window, Workspace } from './workspace.js';

/** The least that lies between two slides of the window. */
const MIN_ROOM = 1 << 19;

/** A stream that flushes moves into the kernel once its window has this much. Until then, an instance is not worth its memory. */
const MIN_FOR_AN_INSTANCE = 1 << 17;

/** Such a stream's rows start with a table of this many bits, which grows with its data. */
const FLUSHING_TABLE_BITS = 16;

/** Where an encoder may keep its window. */
export interface Placement {
  /** Whether other streams may run between its blocks. */
  pauses: boolean;
  /** Whether a flush has ended the first block, so that the stream may stay short. */
  flushes: boolean;
  /** For a window outside the kernel. */
  workspace: () => Workspace;
}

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

/** The same search, with the rows that `length` bytes need so far; and how many bytes those are enough for. */
function withTableFor(search: Search, length: number, flushes: boolean): { search: Search; suitsUpTo: number } {
  const { rows, windowBits } = search;
  if (!rows) return { search, suitsUpTo: Infinity };
  const fullBits = Math.min(Math.max(rows.tableBits, rows.reachBits ?? 0), windowBits + 1);
  const tableBits = Math.min(fullBits, Math.max(flushes ? FLUSHING_TABLE_BITS : rows.tableBits, windowBitsFor(length)));
  return {
    search: { ...search, rows: { ...rows, tableBits } },
    suitsUpTo: tableBits < fullBits ? 1 << tableBits : Infinity,
  };
}

function isOneByte(block: Uint8Array): boolean {
  let length = 1;
  while (length < block.length && block[length] === block[0]) length++;
  return length === block.length;
}

export class BlockEncoder {
  /** A stream keeps its first choice. */
  private readonly accelerator = ENGINE.accelerator?.();
  private readonly placement: Placement;
  private window!: Window;
  /** With more data in it than this, the window is opened anew. */
  private suitsUpTo = Infinity;
  private end: number;
  private readonly capacity: number;
  private readonly search: Search;
  private inheritance: Inheritance;
  private isFirst = true;

  /**
   * @param search Its window is no larger than the history and the data need.
   * @param length Of the data, or `Infinity`.
   */
  constructor(search: Search, { history, inheritance, owner }: Past, length: number, placement: Placement) {
    const windowSize = 1 << search.windowBits;
    const kept = history.subarray(-windowSize);
    this.capacity = kept.length + length <= windowSize ? windowSize : windowSize + Math.max(MIN_ROOM, windowSize >> 1);
    this.end = kept.length;
    this.search = search;
    this.inheritance = inheritance;
    this.placement = placement;
    this.open(kept, kept.length, kept.length > 0 ? owner : undefined);
  }

  /**
   * Writes one block, in the shortest of its three types.
   * @param append Takes bytes, which it may not keep.
   */
  encode(block: Uint8Array, isLast: boolean, append: (bytes: Uint8Array) => void): void {
    if (this.end + block.length > this.suitsUpTo) {
      const outgrown = this.window;
      this.open(outgrown.bytes.subarray(0, this.end), this.end + block.length, undefined);
      outgrown.release?.();
    }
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
    const { parser } = this.window;
    const count = parser.parse(start, this.end, this.inheritance.repeats);
    const literalCount = parser.gatherLiterals(start, this.end, count);
    const loops = this.accelerator?.encoderLoops ?? PLAIN_LOOPS;
    const { bytes, inheritance } = writeBlock(loops, literalCount, count, this.inheritance);
    if (bytes.length >= block.length) return write(RAW, block.length, block);
    this.inheritance = inheritance;
    write(COMPRESSED, bytes.length, bytes);
  }

  /** After the last block. */
  release(): void {
    this.window.release?.();
  }

  /**
   * Makes a window that suits `length` bytes, and enters `history` in it. When that happens does not depend on whether there
   * is a kernel, so the output does not either.
   */
  private open(history: Uint8Array, length: number, owner: object | undefined): void {
    const { pauses, flushes, workspace } = this.placement;
    const staysOutside = flushes && length <= MIN_FOR_AN_INSTANCE && this.search.parser !== 'optimal';
    const { search, suitsUpTo } = withTableFor(this.search, length, flushes);
    this.suitsUpTo = staysOutside ? Math.min(suitsUpTo, MIN_FOR_AN_INSTANCE) : suitsUpTo;
    this.window =
      (staysOutside ? undefined : this.accelerator?.windowInKernel(search, this.capacity + SLACK, pauses)) ??
      workspace().windowFor(search, this.capacity + SLACK);
    const { bytes, parser } = this.window;
    bytes.set(history);
    prime(parser, search, viewOf(bytes), bytes.subarray(0, history.length), owner);
  }

  /** Copies a block behind the window's data, and returns where it starts. */
  private load(block: Uint8Array): number {
    const { bytes, parser } = this.window;
    if (this.end + block.length > this.capacity) {
      const dropped = this.end - (1 << this.search.windowBits);
      bytes.copyWithin(0, dropped, this.end);
      this.end -= dropped;
      parser.slide(dropped);
    }
    bytes.set(block, this.end);
    return (this.end += block.length) - block.length;
  }
}
