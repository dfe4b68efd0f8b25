/** Drives the kernel's parsers. The window and the table lie in an instance's memory, and are searched in place. */
import { hashShapeOf, type HashShape } from '../encode/hash-parser.js';
import { DISTANCES, LITERALS, LITERAL_LENGTHS, MATCH_LENGTHS } from '../encode/layout.js';
import type { Search } from '../encode/options.js';
import { HASHED_LENGTH } from '../encode/parser.js';
import { rowShapeOf, type RowShape } from '../encode/row-shape.js';
import { TableParser, type TableShape } from '../encode/table-parser.js';
import type { Window } from '../encode/workspace.js';
import { POOL, SHARED, stateOf, type ZstdInstance } from './kernel.js';
import { SHARED_LENGTH, WINDOW } from './layout.js';
import * as word from './words.js';

/** A row of 16 entries then fills one line of the processor's cache. */
const TABLE_ALIGNMENT = 64;

abstract class KernelParser<Shape extends TableShape> extends TableParser<Shape> {
  protected readonly kernel: ZstdInstance;
  private readonly state: Int32Array;

  constructor(kernel: ZstdInstance, table: Int32Array) {
    super();
    this.kernel = kernel;
    this.state = stateOf(kernel);
    this.table = table;
  }

  override slide(count: number): void {
    this.kernel.lowerStamps(this.table.byteOffset, this.shape.entryCount, count << this.shape.tagBits);
    this.entered = Math.max(0, this.entered - count);
  }

  /** The block is written in the shared instance, so a stream's own hands its sequences and literals over. */
  override gatherLiterals(start: number, end: number, count: number): number {
    const { kernel } = this;
    const literalCount = kernel.gatherLiterals(start, end, count);
    if (kernel === SHARED.kernel) return literalCount;
    const handOver = (address: number, length: number): void =>
      SHARED.kernel.bytes.set(kernel.bytes.subarray(address, address + length), address);
    for (const address of [LITERAL_LENGTHS, MATCH_LENGTHS, DISTANCES]) handOver(address, 4 * count);
    handOver(LITERALS, literalCount);
    return literalCount;
  }

  protected parseStretch(stop: number, end: number): void {
    const { state } = this;
    state[word.POS] = this.pos;
    state[word.ANCHOR] = this.anchor;
    state[word.COUNT] = this.count;
    state[word.REP0] = this.rep0;
    state[word.REP1] = this.rep1;
    state[word.REP2] = this.rep2;
    state[word.ENTERED] = this.entered;
    this.runLoop(stop, end);
    this.pos = state[word.POS];
    this.anchor = state[word.ANCHOR];
    this.count = state[word.COUNT];
    this.rep0 = state[word.REP0];
    this.rep1 = state[word.REP1];
    this.rep2 = state[word.REP2];
    this.entered = state[word.ENTERED];
  }

  protected abstract runLoop(stop: number, end: number): void;
}

class KernelHashParser extends KernelParser<HashShape> {
  prime(length: number): void {
    this.kernel.enterHashed(length);
  }

  protected shapeOf(search: Search): HashShape {
    return hashShapeOf(search);
  }

  protected override useSearch(search: Search): boolean {
    const isNew = super.useSearch(search);
    const { shortShift, longShift, shortMultiplier } = this.shape;
    this.kernel.useHashTables(this.table.byteOffset, shortShift, longShift, shortMultiplier, this.maxDistance);
    return isNew;
  }

  protected runLoop(stop: number, end: number): void {
    if (this.shape.longShift > 0) this.kernel.parseTwoTables(stop, end);
    else this.kernel.parseOneTable(stop, end);
  }
}

class KernelRowParser extends KernelParser<RowShape> {
  prime(length: number): void {
    this.entered = Math.max(0, length - HASHED_LENGTH);
    this.kernel.enterRows(0, this.entered);
  }

  protected shapeOf(search: Search): RowShape {
    return rowShapeOf(search);
  }

  protected override useSearch(search: Search): boolean {
    const isNew = super.useSearch(search);
    const { entryCount, rowBits, tagBits, shift, prefixLength } = this.shape;
    this.kernel.useRows(this.table.byteOffset, entryCount, rowBits, tagBits, shift, prefixLength);
    this.kernel.useLazySearch(search.effort, search.wait!, search.length, this.maxDistance);
    return isNew;
  }

  protected runLoop(stop: number, end: number): void {
    this.kernel.parseLazily(stop, end);
  }
}

/**
 * A window of `length` bytes in the kernel. Undefined if the search has no twin there, or there is no memory for it.
 * @param pauses Whether other streams may run between its blocks, so that it cannot lie in the shared instance.
 */
export function windowInKernel(search: Search, length: number, pauses: boolean): Window | undefined {
  if (search.parser === 'optimal') return undefined;
  const isLazy = search.parser === 'lazy';
  const tableLength = (isLazy ? rowShapeOf(search) : hashShapeOf(search)).length;
  const tableAt = (WINDOW + length + TABLE_ALIGNMENT) & -TABLE_ALIGNMENT;
  const end = tableAt + 4 * tableLength;
  const isShared = !pauses && end <= SHARED_LENGTH;
  const kernel = isShared ? SHARED.kernel : POOL.take(end);
  if (!kernel) return undefined;
  const table = new Int32Array(kernel.buffer, tableAt, tableLength);
  return {
    bytes: kernel.bytes.subarray(WINDOW, WINDOW + length),
    parser: isLazy ? new KernelRowParser(kernel, table) : new KernelHashParser(kernel, table),
    release: isShared ? undefined : () => POOL.giveBack(kernel),
  };
}
