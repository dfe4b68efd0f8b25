/**
 * Turns the codes of one stream into bytes, eight at a time from a phrase's end.
 *
 * All streams share one dictionary, whose address V8 can then build into the loop. A stream that takes it over first
 * puts its last user's phrases aside.
 */
import { Widths, type Dialect } from './dialect.js';

/** A code's four fields: the last one to eight bytes of its phrase, where the phrase before those is, and its length. */
const FIELDS = /* @__PURE__ */ new Int32Array(4 << 20);
const LOW = 0;
const HIGH = 1;
const BEFORE = 2;
const LENGTH = 3;

const STATE = /* @__PURE__ */ new Int32Array(5);
const POSITION = 0;
const OUT = 1;
const NEXT_CODE = 2;
/** Where the last phrase is in `FIELDS`; -1 after a clear. */
const PREVIOUS = 3;
const PREVIOUS_FIRST = 4;

const CODES_PER_CALL = 512;

/** Why `read` stopped. */
export type Stop = 'input' | 'output' | 'end' | 'invalid';

let owner: CodeReader | undefined;
/** How many codes from 0 on hold their literal. */
let literalsInPlace = 0;

/**
 * Expands up to `count` codes of one width. It stops before a code that has the length 0, as control codes and literals
 * that are no bytes do, or is not yet made, or whose phrase would pass `end`.
 * @returns How many are left.
 */
function expand(
  source: DataView,
  count: number,
  width: number,
  lsbFirst: boolean,
  target: DataView,
  end: number,
  maxEntries: number,
): number {
  const fields = FIELDS;
  const mask = (1 << width) - 1;
  let position = STATE[POSITION];
  let out = STATE[OUT];
  let nextCode = STATE[NEXT_CODE];
  let previous = STATE[PREVIOUS];
  let first = STATE[PREVIOUS_FIRST];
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
  STATE[POSITION] = position;
  STATE[OUT] = out;
  STATE[NEXT_CODE] = nextCode;
  STATE[PREVIOUS] = previous;
  STATE[PREVIOUS_FIRST] = first;
  return count;
}

export class CodeReader {
  /** In bits of the source. Padding can take it past the source's end. */
  position = 0;
  /** In bytes of the target. */
  out = 0;
  private readonly dialect: Dialect;
  private readonly widths: Widths;
  private setAside: { phrases: Int32Array; state: Int32Array } | undefined = undefined;

  constructor(dialect: Dialect) {
    this.dialect = dialect;
    this.widths = new Widths(dialect);
  }

  /** Decodes the source up to `endBit` into the target up to `end`. Both views need eight bytes of slack. */
  read(source: DataView, endBit: number, target: DataView, end: number): Stop {
    if (owner !== this) this.takeDictionary();
    STATE[POSITION] = this.position;
    STATE[OUT] = this.out;
    const stop = this.readBatches(source, endBit, target, end);
    this.position = STATE[POSITION];
    this.out = STATE[OUT];
    return stop;
  }

  /** At the end of the stream: its phrases need not be put aside. */
  release(): void {
    if (owner === this) owner = undefined;
  }

  private readBatches(source: DataView, endBit: number, target: DataView, end: number): Stop {
    const { widths } = this;
    const { lsbFirst, literals, firstCode, maxEntries, resets } = this.dialect;
    for (;;) {
      const { width, entries } = widths;
      const count = Math.min(CODES_PER_CALL, widths.left, (((endBit - STATE[POSITION]) | 0) / width) | 0);
      if (count <= 0) return 'input';
      const left = expand(source, count, width, lsbFirst, target, end, maxEntries);
      STATE[POSITION] += widths.advance(count - left);
      if (resets && widths.entries < entries + count - left) this.clear();
      if (left === 0) continue;

      const word = source.getInt32(STATE[POSITION] >>> 3, lsbFirst);
      const code = (word >> (lsbFirst ? STATE[POSITION] & 7 : 32 - width - (STATE[POSITION] & 7))) & ((1 << width) - 1);
      if (code < literals || code >= firstCode) {
        const isNew = code === STATE[NEXT_CODE] && code < maxEntries && STATE[PREVIOUS] >= 0;
        return isNew || (code < STATE[NEXT_CODE] && FIELDS[(code << 2) | LENGTH] > 0) ? 'output' : 'invalid';
      }
      STATE[POSITION] += width;
      if (code > literals) return 'end';
      STATE[POSITION] += widths.clear();
      this.clear();
    }
  }

  private clear(): void {
    STATE[NEXT_CODE] = this.dialect.firstCode;
    STATE[PREVIOUS] = -1;
  }

  private takeDictionary(): void {
    const { literals, firstCode } = this.dialect;
    if (owner)
      owner.setAside = {
        phrases: FIELDS.slice(4 * owner.dialect.firstCode, 4 * STATE[NEXT_CODE]),
        state: STATE.slice(),
      };
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- it records the owner
    owner = this;
    for (let code = Math.min(literalsInPlace, literals); code < firstCode; code++) {
      FIELDS[(code << 2) | LOW] = code;
      FIELDS[(code << 2) | HIGH] = 0;
      FIELDS[(code << 2) | LENGTH] = code < Math.min(literals, 256) ? 1 : 0;
    }
    literalsInPlace = Math.min(literals, 256);
    if (!this.setAside) return this.clear();
    FIELDS.set(this.setAside.phrases, 4 * firstCode);
    STATE.set(this.setAside.state);
    this.setAside = undefined;
  }
}
