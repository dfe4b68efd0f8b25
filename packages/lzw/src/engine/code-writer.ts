import { LsbWriter, MsbWriter, type BitWriter } from '@lz/bitio';
import { DICTIONARIES, MAX_SCAN_CODES, PhraseTable } from '@lz/matchfinder/internal/phrases';
import { Widths, type Dialect } from './dialect.js';

/** Turns bytes into the codes of one stream. When to clear is the format's business. */
export class CodeWriter {
  readonly bits: BitWriter;
  readonly widths: Widths;
  private readonly dialect: Dialect;
  private readonly table: PhraseTable;

  /**
   * @param maxInput The length of the input, if it is known.
   * @param pauses Other code may run between its calls, so it needs a dictionary of its own.
   */
  constructor(dialect: Dialect, maxInput: number, pauses: boolean, buffer?: Uint8Array) {
    this.table = pauses ? new PhraseTable() : DICTIONARIES.fit(Math.min(dialect.maxEntries, maxInput + 1)).table;
    this.dialect = dialect;
    this.bits = dialect.lsbFirst ? new LsbWriter(buffer) : new MsbWriter(buffer);
    this.widths = new Widths(dialect);
    this.table.start('lzw', dialect.maxEntries, maxInput + 1);
    this.table.clear(dialect.firstCode);
  }

  /** How many codes the last `write` wrote. */
  get written(): number {
    return this.table.foundCount;
  }

  /** Takes bytes until it has written one batch of codes, or `maxCodes`, and returns where it stopped. */
  write(bytes: Uint8Array, pos: number, end: number, maxCodes = MAX_SCAN_CODES): number {
    const { table, widths, bits, dialect } = this;
    pos = table.scan(bytes, pos, end, Math.min(maxCodes, widths.left, MAX_SCAN_CODES));
    const { found, foundCount } = table;
    const { width, entries } = widths;
    for (let index = 0; index < foundCount; index++) bits.write(found[index] >> 8, width);
    this.pad(widths.advance(foundCount));
    if (widths.entries < entries + foundCount && dialect.resets) table.clear(dialect.firstCode);
    return pos;
  }

  /** Only at the start, or just after a code. */
  clear(): void {
    this.bits.write(this.dialect.literals, this.widths.width);
    this.pad(this.widths.clear());
    if (this.table.nextCode > this.dialect.firstCode) this.table.clear(this.dialect.firstCode);
  }

  /** Writes the last phrase and the end code, if there is one, and returns the bytes not yet taken from `bits`. */
  finish(): Uint8Array {
    const { bits, widths, table, dialect } = this;
    if (table.pendingCode >= 0) {
      bits.write(table.pendingCode, widths.width);
      widths.advance(1);
    }
    if (dialect.firstCode === dialect.literals + 2) bits.write(dialect.literals + 1, widths.width);
    bits.align();
    return bits.take();
  }

  private pad(count: number): void {
    for (; count > 0; count -= 16) this.bits.write(0, Math.min(count, 16));
  }
}
