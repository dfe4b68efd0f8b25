import { MsbReader } from '@lz/bitio';
import { LzError } from '@lz/core/internal';
import type { Block } from '@lz/frame/internal';
import {
  ALL_SYMBOLS,
  BLOCK_ALIGNED,
  BLOCK_UNCOMPRESSED,
  BLOCK_VERBATIM,
  MAX_WINDOW_BITS,
  mainSymbolsFor,
} from '../format.js';
import {
  BAD_CODE,
  LOOP,
  NEEDS_INPUT,
  OUT,
  POSITION,
  REACHED_STOP,
  RECENT,
  STAGE_LENGTH,
  decodeTokens,
  stage,
} from './tokens.js';
import { TABLES_LENGTH, buildTables, readTrees } from './trees.js';

const BYTES_PER_CALL = 4096;

/** Input that is read from `pos` on. `offset` is that of `pos`, for errors. */
export interface Source {
  readonly bytes: Uint8Array;
  pos: number;
  readonly end: number;
  readonly offset: number;
}

export const sourceOf = (bytes: Uint8Array): Source => ({
  bytes,
  pos: 0,
  end: bytes.length,
  get offset(): number {
    return this.pos;
  },
});

/** Reads the blocks of one stream into a window that its caller keeps. It can stop and go on at any byte. */
export class BlockReader {
  /** Where the next byte goes in the window. */
  out = 0;
  /** From the stream's header; 0 if calls are not translated. */
  translationSize = 0;
  private readonly mainSymbols: number;
  private lengths: Uint8Array = new Uint8Array(ALL_SYMBOLS);
  /** Those of `lengths`. The loop reads a copy in scratch, which is quicker. */
  private tables: Int32Array | undefined = undefined;
  private recent = [1, 1, 1];
  private atStart = true;
  private type = 0;
  /** Of the present block. */
  private left = 0;
  private padDue = false;
  /** How many bits of the word at the source's position are used up. */
  private bitOffset = 0;

  constructor(windowBits: number) {
    this.mainSymbols = mainSymbolsFor(windowBits);
  }

  get betweenBlocks(): boolean {
    return this.left <= 0;
  }

  /** Where the present block ends in the window. */
  get blockEnd(): number {
    return this.out + this.left;
  }

  /** One in eight random words starts like an uncompressed block, but its offsets give it away. */
  get hasPossibleOffsets(): boolean {
    return this.recent.every((offset) => offset >>> MAX_WINDOW_BITS === 0);
  }

  /** A reader in the same state, which can read on without changing this one. */
  fork(): BlockReader {
    const copy = Object.create(BlockReader.prototype) as BlockReader;
    return Object.assign(copy, this, { tables: this.tables?.slice() });
  }

  /** As at a CHM reset: all but the window starts again. */
  restart(): void {
    this.lengths = new Uint8Array(ALL_SYMBOLS);
    this.recent = [1, 1, 1];
    this.atStart = true;
    this.left = 0;
  }

  /** Skips the rest of the word, and an uncompressed block's pad byte if it is there. */
  endFrame(source: Source): void {
    if (this.bitOffset > 0) source.pos += 2;
    this.bitOffset = 0;
    this.skipPad(source);
  }

  /**
   * Decodes until the window is filled up to `stop`, and returns true; or until the source is used up.
   * @param limit Where a match must end at the latest. The window needs 16 bytes of slack after it.
   */
  read(source: Source, window: Omit<Block, 'length'>, stop: number, limit: number): boolean {
    while (this.out < stop) {
      if (this.left > 0 && this.type === BLOCK_UNCOMPRESSED) {
        const count = Math.min(this.left, stop - this.out, source.end - source.pos);
        if (count === 0) return false;
        window.bytes.set(source.bytes.subarray(source.pos, (source.pos += count)), this.out);
        this.out += count;
        this.left -= count;
        continue;
      }
      if (!this.skipPad(source)) return false;
      const staged = stage(source.bytes, source.pos, source.end);
      if (this.left === 0) {
        if (!this.readHeader(source, staged)) return false;
      } else if (!this.readTokens(source, staged, window.view, stop, limit) && staged < STAGE_LENGTH) {
        return false;
      }
    }
    return true;
  }

  private skipPad(source: Source): boolean {
    if (!this.padDue || this.left > 0) return true;
    if (source.pos === source.end) return false;
    source.pos++;
    this.padDue = false;
    return true;
  }

  private consume(source: Source, position: number): void {
    source.pos += (position >> 4) * 2;
    this.bitOffset = position & 15;
  }

  /** False, and nothing changed, if the header is not all there. */
  private readHeader(source: Source, staged: number): boolean {
    const reader = new MsbReader(LOOP.staged, 0, staged);
    reader.position = this.bitOffset;
    let { translationSize, recent } = this;
    let lengths: Uint8Array | undefined = this.lengths;
    if (this.atStart) translationSize = reader.read(1) ? (reader.read(16) << 16) | reader.read(16) : 0;
    const type = reader.read(3);
    const length = reader.read(24);
    if (type === BLOCK_UNCOMPRESSED) {
      // One to sixteen bits of padding, then the repeated offsets, each with its low word first.
      reader.position = (reader.position | 15) + 1;
      recent = recent.map(() => reader.read(16) | (reader.read(16) << 16));
    } else {
      const coded = type === BLOCK_VERBATIM || type === BLOCK_ALIGNED;
      lengths = coded ? readTrees(reader, lengths, this.mainSymbols, type === BLOCK_ALIGNED) : undefined;
    }
    if (reader.overrun) return false;
    if (!lengths) throw new LzError('LZ_CORRUPT', 'invalid block type or code lengths', source.offset);
    this.consume(source, reader.position);
    Object.assign(this, { translationSize, recent, lengths, type, left: length, atStart: false });
    if (type !== BLOCK_UNCOMPRESSED) buildTables(lengths, (this.tables ??= new Int32Array(TABLES_LENGTH)));
    this.padDue = type === BLOCK_UNCOMPRESSED && length % 2 === 1;
    return true;
  }

  /** False if it stopped at the end of what is staged. */
  private readTokens(source: Source, staged: number, window: DataView, stop: number, limit: number): boolean {
    const { blockEnd } = this;
    const until = Math.min(stop, blockEnd);
    const { cursor } = LOOP;
    LOOP.tables.set(this.tables!);
    cursor.set([this.bitOffset, this.out, ...this.recent]);
    let status = REACHED_STOP;
    while (status === REACHED_STOP && cursor[OUT] < until) {
      const next = Math.min(until, cursor[OUT] + BYTES_PER_CALL);
      status = decodeTokens(staged * 8, this.type === BLOCK_ALIGNED, window, next, Math.min(limit, blockEnd));
    }
    this.consume(source, cursor[POSITION]);
    this.out = cursor[OUT];
    this.left = blockEnd - this.out;
    this.recent = [...cursor.subarray(RECENT)];
    if (status === REACHED_STOP || status === NEEDS_INPUT) return status === REACHED_STOP;
    throw new LzError(
      'LZ_CORRUPT',
      status === BAD_CODE ? 'invalid Huffman code' : 'a match is outside its window or frame',
      source.offset,
    );
  }
}
