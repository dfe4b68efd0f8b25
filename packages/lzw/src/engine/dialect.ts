import { bitsFor } from '@lz/bitio';

/** What tells one kind of LZW from another. */
export interface Dialect {
  lsbFirst: boolean;
  /** Codes below this are literals. A clear code and then an end code follow, as far as `firstCode` leaves room. */
  literals: number;
  firstCode: number;
  /** Codes stay below this. */
  maxEntries: number;
  minWidth: number;
  maxWidth: number;
  /** 1 if the width grows one code early. */
  early: number;
  /** .Z: after a clear code, and when the width grows, the last group of eight codes is padded. */
  padsGroups: boolean;
  /** The code that finds the dictionary full empties it, with no clear code. */
  resets: boolean;
}

/**
 * The width of the codes in a stream. Every code but a control code makes an entry, so both sides can count them, and
 * codes come in batches of one width.
 */
export class Widths {
  /** How many entries the encoder has, or would have if the dictionary had no limit. */
  entries = 0;
  width = 0;
  /** How many more codes have this width, and come before a reset. */
  left = 0;
  private readonly dialect: Dialect;
  /** Codes since the last whole group. */
  private ungrouped = 0;

  constructor(dialect: Dialect) {
    this.dialect = dialect;
    this.moveTo(dialect.firstCode);
  }

  /** Counts codes, at most `left`. @returns The bits of padding that follow them. */
  advance(count: number): number {
    const { width, dialect } = this;
    this.ungrouped = (this.ungrouped + count) & 7;
    this.moveTo(dialect.resets && this.entries + count > dialect.maxEntries ? dialect.firstCode : this.entries + count);
    return this.width === width ? 0 : this.endGroup(width);
  }

  /** Counts a clear code. @returns The bits of padding that follow it. */
  clear(): number {
    this.ungrouped++;
    const padding = this.endGroup(this.width);
    this.moveTo(this.dialect.firstCode);
    return padding;
  }

  private endGroup(width: number): number {
    const missing = this.dialect.padsGroups ? -this.ungrouped & 7 : 0;
    this.ungrouped = 0;
    return missing * width;
  }

  private moveTo(entries: number): void {
    const { minWidth, maxWidth, maxEntries, early, resets } = this.dialect;
    this.entries = Math.min(entries, maxEntries + 1);
    this.width = Math.max(minWidth, Math.min(maxWidth, bitsFor(entries + early)));
    const last = Math.min(this.width < maxWidth ? (1 << this.width) - early : 1 << 29, resets ? maxEntries : 1 << 29);
    this.left = last - this.entries + 1;
  }
}
