/** Turns the codes of one stream into bytes, eight at a time from a phrase's end. */
import { lookup, scratch } from '@lz/core/internal';
import { MAX_SHARED_CODES } from '@lz/matchfinder/internal/phrases';
import { Widths, type Dialect } from './dialect.js';

/** A code's four fields: the last one to eight bytes of its phrase, where the phrase before those is, and its length. */
const LOW = 0;
const HIGH = 1;
const BEFORE = 2;
const LENGTH = 3;

/** The dictionary of a reader that never pauses. The size is the number of codes. */
const SHARED = /* @__PURE__ */ scratch((codes) => ({ fields: new Int32Array(4 * codes) }), MAX_SHARED_CODES);

/** The fields of the 256 bytes, which a dictionary starts from. */
const BYTE_PHRASES = /* @__PURE__ */ lookup(() => {
  const fields = new Int32Array(4 * 256);
  for (let byte = 0; byte < 256; byte++) {
    fields[(byte << 2) | LOW] = byte;
    fields[(byte << 2) | LENGTH] = 1;
  }
  return { fields };
});

/** Where the loop is, between the batches of one `read`. */
const PROGRESS = /* @__PURE__ */ scratch(() => ({ state: new Int32Array(5) }));
const POSITION = 0;
const OUT = 1;
const NEXT_CODE = 2;
/** Where the last phrase is in the dictionary; -1 after a clear. */
const PREVIOUS = 3;
const PREVIOUS_FIRST = 4;

const CODES_PER_CALL = 512;

/** Why `read` stopped. */
export type Stop = 'input' | 'output' | 'end' | 'invalid';

/**
 * Expands up to `count` codes of one width. It stops before a code that has the length 0, as control codes and literals
 * that are no bytes do, or is not yet made, or whose phrase would pass `end`.
 * @returns How many are left.
 */
function expand(
  fields: Int32Array,
  source: DataView,
  count: number,
  width: number,
  lsbFirst: boolean,
  target: DataView,
  end: number,
  maxEntries: number,
): number {
  const { state } = PROGRESS;
  const mask = (1 << width) - 1;
  let position = state[POSITION];
  let out = state[OUT];
  let nextCode = state[NEXT_CODE];
  let previous = state[PREVIOUS];
  let first = state[PREVIOUS_FIRST];
  for (count |= 0; count > 0; count = (count - 1) | 0) {
    const word = lsbFirst
      ? source.getInt32(position >>> 3, true) >> (position & 7)
      : source.getInt32(position >>> 3) >> (32 - width - (position & 7));
    const code = word & mask;
    const adds = previous >= 0 && nextCode < maxEntries;
    let known = code << 2;
    // The one code that may be used before it is made is the previous phrase and that phrase's first byte.
    let extra = 0;
    if (code >= nextCode) {
      if (code > nextCode || !adds) break;
      known = previous;
      extra = 1;
    }
    const length = fields[known | LENGTH];
    const next = (out + length + extra) | 0;
    if (length === 0 || next > end) break;

    let low = fields[known | LOW];
    let high = fields[known | HIGH];
    for (let at = (out + ((length - 1) & ~7)) | 0; at !== out; at = (at - 8) | 0) {
      target.setInt32(at, low, true);
      target.setInt32((at + 4) | 0, high, true);
      known = fields[known | BEFORE];
      low = fields[known | LOW];
      high = fields[known | HIGH];
    }
    target.setInt32(out, low, true);
    target.setInt32((out + 4) | 0, high, true);
    if (extra !== 0) target.setUint8((next - 1) | 0, first);
    first = low & 0xff;

    if (adds) {
      const used = fields[previous | LENGTH];
      // All bits set if the previous phrase's eight bytes have room for one more; and if that falls in the high word.
      const joins = (0 - (used & 7)) >> 31;
      const isHigh = (used << 29) >> 31;
      const shifted = first << (used << 3);
      const made = nextCode << 2;
      fields[made | LOW] = (fields[previous | LOW] & joins) | (shifted & ~isHigh);
      fields[made | HIGH] = (fields[previous | HIGH] & joins) | (shifted & isHigh);
      fields[made | BEFORE] = (fields[previous | BEFORE] & joins) | (previous & ~joins);
      fields[made | LENGTH] = (used + 1) | 0;
      nextCode = (nextCode + 1) | 0;
    }
    previous = code << 2;
    position = (position + width) | 0;
    out = next;
  }
  state[POSITION] = position;
  state[OUT] = out;
  state[NEXT_CODE] = nextCode;
  state[PREVIOUS] = previous;
  state[PREVIOUS_FIRST] = first;
  return count;
}

export class CodeReader {
  /** In bits of the source. Padding can take it past the source's end. */
  position = 0;
  /** In bytes of the target. */
  out = 0;
  private readonly dialect: Dialect;
  private readonly widths: Widths;
  private fields: Int32Array;
  private nextCode: number;
  private previous = -1;
  private previousFirst = 0;

  /** @param pauses Other code may run between its calls, so it needs a dictionary of its own. That grows as it fills. */
  constructor(dialect: Dialect, pauses: boolean) {
    const { literals, firstCode, maxEntries } = dialect;
    this.dialect = dialect;
    this.widths = new Widths(dialect);
    this.nextCode = firstCode;
    this.fields = pauses
      ? new Int32Array(4 * (firstCode + CODES_PER_CALL))
      : SHARED.fit(Math.min(maxEntries, MAX_SHARED_CODES)).fields;
    this.fields.set(BYTE_PHRASES.fields);
    for (let code = Math.min(literals, 256); code < firstCode; code++) this.fields[(code << 2) | LENGTH] = 0;
  }

  /** Decodes the source up to `endBit` into the target up to `end`. Both views need eight bytes of slack. */
  read(source: DataView, endBit: number, target: DataView, end: number): Stop {
    const { state } = PROGRESS;
    state[POSITION] = this.position;
    state[OUT] = this.out;
    state[NEXT_CODE] = this.nextCode;
    state[PREVIOUS] = this.previous;
    state[PREVIOUS_FIRST] = this.previousFirst;
    const stop = this.readBatches(source, endBit, target, end);
    this.position = state[POSITION];
    this.out = state[OUT];
    this.nextCode = state[NEXT_CODE];
    this.previous = state[PREVIOUS];
    this.previousFirst = state[PREVIOUS_FIRST];
    return stop;
  }

  private readBatches(source: DataView, endBit: number, target: DataView, end: number): Stop {
    const { widths } = this;
    const { state } = PROGRESS;
    const { lsbFirst, literals, firstCode, maxEntries, resets } = this.dialect;
    for (;;) {
      const { width, entries } = widths;
      const count = Math.min(CODES_PER_CALL, widths.left, (((endBit - state[POSITION]) | 0) / width) | 0);
      if (count <= 0) return 'input';
      if (4 * Math.min(maxEntries, state[NEXT_CODE] + count) > this.fields.length) this.grow();
      const left = expand(this.fields, source, count, width, lsbFirst, target, end, maxEntries);
      state[POSITION] += widths.advance(count - left);
      if (resets && widths.entries < entries + count - left) this.clear();
      if (left === 0) continue;

      const word = source.getInt32(state[POSITION] >>> 3, lsbFirst);
      const code = (word >> (lsbFirst ? state[POSITION] & 7 : 32 - width - (state[POSITION] & 7))) & ((1 << width) - 1);
      if (code < literals || code >= firstCode) {
        const isNew = code === state[NEXT_CODE] && code < maxEntries && state[PREVIOUS] >= 0;
        return isNew || (code < state[NEXT_CODE] && this.fields[(code << 2) | LENGTH] > 0) ? 'output' : 'invalid';
      }
      state[POSITION] += width;
      if (code > literals) return 'end';
      state[POSITION] += widths.clear();
      this.clear();
    }
  }

  private clear(): void {
    PROGRESS.state[NEXT_CODE] = this.dialect.firstCode;
    PROGRESS.state[PREVIOUS] = -1;
  }

  private grow(): void {
    const larger = new Int32Array(Math.min(4 * this.dialect.maxEntries, 4 * this.fields.length));
    larger.set(this.fields);
    this.fields = larger;
  }
}
