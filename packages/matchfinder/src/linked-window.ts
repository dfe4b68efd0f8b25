import { multiplierFor } from './hashing.js';
import { NO_LINK, makeWindow, pushHead, type WindowTables } from './window.js';

/** Past this, stamps start again, so that they stay small integers. */
const MAX_STAMP_BASE = 1 << 29;

/** A window with the chains of `window.ts` that belongs to one stream, so that each position is linked only once. */
export class LinkedWindow {
  readonly tables: WindowTables;
  /** How many bytes it holds. */
  length = 0;
  /** A stamp is a position plus this, so that the heads hold when the window slides. */
  private stampBase = NO_LINK;
  /** By prefix length: the positions before this are linked. */
  private readonly linked = { 3: 0, 4: 0 };

  constructor(capacity: number, hashBits: number) {
    this.tables = makeWindow(capacity, hashBits);
  }

  /** Appends bytes, for which there must be room, and returns where they start. */
  append(bytes: Uint8Array): number {
    const start = this.length;
    this.tables.bytes.set(bytes, start);
    this.length += bytes.length;
    return start;
  }

  /** Drops all but the last `count` bytes. Links to what is dropped stay, so a search must reach no further than `count`. */
  keepLast(count: number): void {
    const { tables, linked, length } = this;
    const dropped = length - count;
    for (const row of [tables.bytes, tables.links, tables.shortLinks]) row.copyWithin(0, dropped, length);
    this.length = count;
    this.stampBase += dropped;
    linked[3] = Math.max(0, linked[3] - dropped);
    linked[4] = Math.max(0, linked[4] - dropped);
    if (this.stampBase < MAX_STAMP_BASE) return;
    tables.heads.fill(0);
    tables.shortHeads.fill(0);
    this.stampBase = NO_LINK;
    linked[3] = linked[4] = 0;
  }

  /** Empties it. The heads are put out of reach, which is quicker than clearing them. */
  clear(): void {
    this.stampBase += NO_LINK;
    this.keepLast(0);
  }

  /**
   * Links the positions from `from` on that are not yet linked, and returns the links. The last few, whose bytes are
   * not all there, get `NO_LINK` until more comes.
   */
  link(from: number, prefixLength: 3 | 4): Uint16Array {
    const { tables, length, stampBase } = this;
    const links = prefixLength === 4 ? tables.links : tables.shortLinks;
    const heads = prefixLength === 4 ? tables.heads : tables.shortHeads;
    const multiplier = multiplierFor(prefixLength);
    const shift = Math.clz32(heads.length - 1);
    let pos = Math.max(from, this.linked[prefixLength]);
    for (; pos + prefixLength <= length; pos++) {
      const hash = Math.imul(tables.words.getInt32(pos, true), multiplier) >>> shift;
      links[pos] = pushHead(heads, hash, pos + stampBase);
    }
    this.linked[prefixLength] = pos;
    return links.fill(NO_LINK, pos, length);
  }
}
