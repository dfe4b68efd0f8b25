/** The encoder's copy of its input: the dictionary, and the bytes that are still to be encoded. */
import { viewOf, type Steps } from '@lz/core/internal';
import { MAX_PHASES } from '../format.js';
import { MAX_CHUNK_BYTES } from '../lzma2.js';
import type { Source } from './source.js';

/** Words are compared, and may reach past the end. */
const SLACK = 8;
const FIRST_CAPACITY = 1 << 14;
/** Steps so large leave little garbage, and the system gives only the pages that are written. */
const GROWTH = 8;
/** The least that lies between two slides. */
const MIN_ROOM = 1 << 19;

export class Window {
  bytes: Uint8Array;
  words: DataView;
  /** The index of the first byte that is not encoded. It has the phase of its position in the stream. */
  pos = 0;
  end = 0;
  /** The source has no more. */
  isWhole = false;
  /** The stream position of `bytes[0]`. */
  private base = 0;
  /** How many bytes before `pos` stay: the dictionary, and a chunk that may have to be stored. */
  private readonly history: number;
  private readonly capacity: number;
  private readonly source: Source;

  /** @param bytes Memory to start with, which is replaced if it is too short. */
  constructor(source: Source, dictionarySize: number, bytes: Uint8Array) {
    this.bytes = bytes;
    this.words = viewOf(bytes);
    this.source = source;
    this.history = Math.max(dictionarySize, MAX_CHUNK_BYTES);
    this.capacity = this.history + Math.max(MIN_ROOM, dictionarySize >> 1);
  }

  /** How many bytes have been encoded. */
  get encoded(): number {
    return this.base + this.pos;
  }

  /** Before the first slide: the source's length, if all of it is here; otherwise `Infinity`. */
  get knownLength(): number {
    return this.isWhole ? this.end : Infinity;
  }

  /** Reads until `count` bytes follow `pos`, or the source ends. They must fit without a slide. */
  *fill(count: number): Steps {
    while (!this.isWhole && this.end < this.pos + count) {
      const piece = yield* this.source.read(this.pos + count - this.end);
      if (this.end + piece.length + SLACK > this.bytes.length) this.resize(this.sizeFor(this.end + piece.length));
      this.bytes.set(piece, this.end);
      this.end += piece.length;
      this.isWhole = piece.length === 0;
    }
  }

  /** From here on `bytes` stays the same array, which a match finder may keep. */
  settle(): void {
    if (!this.isWhole && this.bytes.length < this.capacity + SLACK) this.resize(this.capacity);
  }

  /** Makes room for `count` bytes after `pos`. Returns how far the data has moved, which is mostly 0. */
  slideFor(count: number): number {
    if (this.isWhole || this.pos + count <= this.capacity) return 0;
    const dropped = (this.pos - this.history) & -MAX_PHASES;
    this.bytes.copyWithin(0, dropped, this.end);
    this.base += dropped;
    this.pos -= dropped;
    this.end -= dropped;
    return dropped;
  }

  private sizeFor(needed: number): number {
    const left = this.source.left();
    if (left < Infinity) return Math.min(this.capacity, needed + left);
    let size = this.capacity;
    while (size / GROWTH > Math.max(needed, FIRST_CAPACITY)) size = Math.ceil(size / GROWTH);
    return size;
  }

  private resize(size: number): void {
    const bytes = new Uint8Array(size + SLACK);
    bytes.set(this.bytes.subarray(0, this.end));
    this.bytes = bytes;
    this.words = viewOf(bytes);
  }
}
