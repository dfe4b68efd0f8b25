import { NO_BYTES } from '@lz/core/internal';
import { LinkedWindow, WINDOW, linkAll } from '@lz/matchfinder/internal';
import { fitWorkspace } from './workspace.js';

/** A shorter history is linked again for every segment: that costs less than the flush that ends one. */
const MIN_WORTH_KEEPING = 1024;

/** A segment counts as short up to this part of the window. */
const SHORT_PART = 4;

/**
 * The last window of one stream's input.
 *
 * Most streams keep only its bytes, and link them again with each segment. One that flushes short segments would then
 * do little else, so it also keeps the links, in a window of its own, and copies those into scratch.
 */
export class History {
  private readonly size: number;
  private bytes: Uint8Array;
  /** Where `bytes` is kept, until there is a linked window. */
  private buffer = NO_BYTES;
  private own: LinkedWindow | undefined = undefined;
  /** Where the history of the present segment starts in `own`; -1 if the segment is not there. */
  private ownStart = -1;
  /** How many bytes are in `WINDOW`. */
  private loaded = 0;

  constructor(size: number, dictionary = NO_BYTES) {
    this.size = size;
    this.bytes = dictionary.length > size ? dictionary.subarray(-size) : dictionary;
  }

  /**
   * Puts the history in `WINDOW`, and a segment behind it.
   * @param isLast No segment follows.
   * @returns Where the segment starts.
   */
  load(segment: Uint8Array, isLast: boolean): number {
    const start = this.bytes.length;
    this.loaded = start + segment.length;
    fitWorkspace(this.loaded);
    if (start > 0) WINDOW.bytes.set(this.bytes);
    WINDOW.bytes.set(segment, start);

    const isShort = segment.length * SHORT_PART <= this.size;
    const keepsLinks = isShort && (this.own !== undefined || (start >= MIN_WORTH_KEEPING && !isLast));
    this.ownStart = keepsLinks ? this.appendToOwn(segment) - start : -1;
    if (!isLast) this.save();
    return start;
  }

  /** Links what is loaded, by the first three or four bytes of each position. */
  link(prefixLength: 3 | 4): void {
    const { own, ownStart } = this;
    if (!own || ownStart < 0) return linkAll(this.loaded, prefixLength);
    const links = own.link(ownStart, prefixLength).subarray(ownStart, own.length);
    (prefixLength === 4 ? WINDOW.links : WINDOW.shortLinks).set(links);
  }

  /** No later match will reach back before this point. */
  forget(): void {
    this.bytes = NO_BYTES;
    this.own?.clear();
  }

  /** Returns where the segment starts there. */
  private appendToOwn(segment: Uint8Array): number {
    const { size } = this;
    const capacity = size + Math.ceil(size / SHORT_PART);
    if (!this.own) {
      // A head for each position of the window.
      this.own = new LinkedWindow(capacity, 32 - Math.clz32(size - 1));
      this.own.append(this.bytes);
      this.buffer = NO_BYTES;
    }
    if (this.own.length + segment.length > capacity) this.own.keepLast(size);
    return this.own.append(segment);
  }

  /** Takes the end of what is loaded as the history of the next segment. */
  private save(): void {
    const { own, size, loaded } = this;
    const latest = WINDOW.bytes.subarray(Math.max(0, loaded - size), loaded);
    if (!own) {
      if (this.buffer.length < latest.length) this.buffer = new Uint8Array(Math.min(size, 2 * latest.length));
      this.buffer.set(latest);
      this.bytes = this.buffer.subarray(0, latest.length);
      return;
    }
    if (this.ownStart < 0) {
      own.clear();
      own.append(latest);
    }
    this.bytes = own.tables.bytes.subarray(own.length - latest.length, own.length);
  }
}
