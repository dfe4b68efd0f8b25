import { lowerStamps } from '@lz/matchfinder/internal';
import { Parser } from './parser.js';
import type { Search } from './options.js';

/** How a search lays out its table. An entry is a position, and below it `tagBits` more bits of its hash. */
export interface TableShape {
  readonly tagBits: number;
  /** The table starts with this many entries. */
  readonly entryCount: number;
  /** In words, with whatever follows the entries. */
  readonly length: number;
}

/**
 * A parser whose state is one table, which is all zeros at the start. An entry is only a guess, so a cleared one needs no
 * test of its own. The kernel's parsers have the same tables, so either can go on from the other.
 */
export abstract class TableParser<Shape extends TableShape> extends Parser {
  protected table: Int32Array = new Int32Array(0);
  protected shape!: Shape;
  /** For the rows: positions before this have had their turn in the table. */
  protected entered = 0;

  slide(count: number): void {
    lowerStamps(this.table.subarray(0, this.shape.entryCount), count << this.shape.tagBits);
    this.entered = Math.max(0, this.entered - count);
  }

  protected abstract shapeOf(search: Search): Shape;

  protected clear(search: Search): void {
    if (!this.useSearch(search)) this.table.fill(0, 0, this.shape.length);
    this.entered = 0;
  }

  protected copyTables(other: this, search: Search): void {
    this.useSearch(search);
    this.table.set(other.table.subarray(0, this.shape.length));
    this.entered = other.entered;
  }

  protected startBlock(): void {}

  /** Returns whether that took a new table. */
  protected useSearch(search: Search): boolean {
    this.shape = this.shapeOf(search);
    if (this.table.length >= this.shape.length) return false;
    this.table = new Int32Array(this.shape.length);
    return true;
  }
}
