import { NO_BYTES } from '@lz/core/internal';
import { LinkedWindow, WINDOW, type MatchCache } from '@lz/matchfinder/internal';
import { fillFromChains } from './chain-matches.js';
import { History } from './history.js';
import type { Plan } from './plan.js';

/** A shorter history is linked again for every segment: that costs less than the flush that ends one. */
const MIN_WORTH_KEEPING = 1024;

/** A segment counts as short up to this part of the window. */
const SHORT_PART = 4;

/**
 * The history of a stream that can flush. One that flushes short segments would do little else than link its history
 * again. So from then on it keeps the links too, in a window of its own, and copies them into scratch. That takes twelve
 * times the window's size.
 */
export class LinkedHistory extends History {
  private own: LinkedWindow | undefined = undefined;
  /** Where the history of the present segment starts in `own`; -1 if the segment is not linked there. */
  private ownStart = -1;
  /** Whether a tree would spend most of its time on the history. Only a flush makes it so. */
  private prefersChains = false;

  override load(segment: Uint8Array, isLast: boolean): number {
    const historyLength = this.bytes.length;
    const isShort = segment.length * SHORT_PART <= this.size;
    this.hasLinks = isShort && (this.own !== undefined || (historyLength >= MIN_WORTH_KEEPING && !isLast));
    this.prefersChains = 2 * segment.length < historyLength && (!isLast || this.hasLinks);
    this.ownStart = -1;
    if (this.hasLinks) {
      const own = this.ownWithRoomFor(segment.length);
      this.ownStart = own.append(segment) - historyLength;
      this.bytes = own.tables.bytes.subarray(this.ownStart, this.ownStart + historyLength);
    }
    return super.load(segment, isLast);
  }

  override link(prefixLength: 3 | 4): void {
    const { own, ownStart } = this;
    if (!own || ownStart < 0) return super.link(prefixLength);
    const links = own.link(ownStart, prefixLength).subarray(ownStart, own.length);
    (prefixLength === 4 ? WINDOW.links : WINDOW.shortLinks).set(links);
  }

  override findMatches(cache: MatchCache, start: number, plan: Plan): void {
    if (!this.prefersChains) return super.findMatches(cache, start, plan);
    // The first parse may have linked by four bytes only, or in the kernel's memory.
    this.link(4);
    this.link(3);
    fillFromChains(cache, start, this.loaded, plan);
  }

  /** No later match will reach back before this point. */
  forget(): void {
    this.bytes = NO_BYTES;
    this.own?.clear();
  }

  protected override keep(latest: Uint8Array): Uint8Array {
    const { own } = this;
    if (!own) return super.keep(latest);
    if (this.ownStart < 0) {
      own.clear();
      own.append(latest);
    }
    return own.tables.bytes.subarray(own.length - latest.length, own.length);
  }

  private ownWithRoomFor(length: number): LinkedWindow {
    const { size } = this;
    const capacity = size + Math.ceil(size / SHORT_PART);
    if (!this.own) {
      // A head for each position of the window.
      this.own = new LinkedWindow(capacity, 32 - Math.clz32(size - 1));
      this.own.append(this.bytes);
    }
    if (this.own.length + length > capacity) this.own.keepLast(size);
    return this.own;
  }
}
