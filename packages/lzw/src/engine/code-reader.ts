/** Turns the codes of one stream into bytes, eight at a time from a phrase's end. */
import { lookup, scratch, withTables } from '@lz/core/internal';
import { MAX_SHARED_CODES } from '@lz/matchfinder/internal/phrases';
import { Widths, type Dialect } from './dialect.js';

/** A code's four fields: the last one to eight bytes of its phrase, where the phrase before those is, and a summary. */
const LOW = 0;
const HIGH = 1;
const BEFORE = 2;
/** The phrase's length above its first byte; 0 if the code has no phrase. */
const SUMMARY = 3;
const LENGTH_SHIFT = 8;
const ONE_BYTE = 1 << LENGTH_SHIFT;

/** The size is the number of codes. A reader that pauses, or needs more, has its own stand in. */
const DICTIONARY = /* @__PURE__ */ scratch((codes) => ({ fields: new Int32Array(4 * codes) }), MAX_SHARED_CODES);

/** The fields of the 256 bytes, which a dictionary starts from. */
const BYTE_PHRASES = /* @__PURE__ */ lookup(() => {
  const fields = new Int32Array(4 * 256);
  for (let byte = 0; byte < 256; byte++) {
    fields[(byte << 2) | LOW] = byte;
    fields[(byte << 2) | SUMMARY] = ONE_BYTE | byte;
  }
  return { fields };
});

const CODES_PER_CALL = 512;

/**
 * Where the loops are during one `read`, and where in the dictionary the phrases of a batch of codes are. A batch goes
 * through three small loops, each of which keeps all its values in registers.
 */
const BATCH = /* @__PURE__ */ scratch(() => ({ state: new Int32Array(4), phrases: new Int32Array(CODES_PER_CALL) }));
const POSITION = 0;
const OUT = 1;
const NEXT_CODE = 2;
/** Where the last phrase is in the dictionary; -1 after a clear. */
const PREVIOUS = 3;

/** Why `read` stopped. */
export type Stop = 'input' | 'output' | 'end' | 'invalid';

/** Cuts `count` codes of one width from the source into the batch. */
function unpack(source: DataView, count: number, width: number, lsbFirst: boolean): void {
  const { state, phrases } = BATCH;
  const mask = (1 << width) - 1;
  let position = state[POSITION];
  count |= 0;
  width |= 0;
  // Asking for the order inside the loop would cost as much as the rest of it.
  if (lsbFirst) {
    for (let index = 0; index < count; index = (index + 1) | 0, position = (position + width) | 0)
      phrases[index] = ((source.getInt32(position >>> 3, true) >> (position & 7)) & mask) << 2;
  } else {
    for (let index = 0; index < count; index = (index + 1) | 0, position = (position + width) | 0)
      phrases[index] = ((source.getInt32(position >>> 3) << (position & 7)) >>> (32 - width)) << 2;
  }
}

/**
 * Makes the entries that the batch's codes call for. It stops before a code that has the length 0, as control codes and
 * literals that are no bytes do, or is not yet made, or whose phrase would pass `end`.
 * @returns How many codes it has accepted.
 */
function addEntries(count: number, end: number, maxEntries: number): number {
  const { state, phrases } = BATCH;
  const { fields } = DICTIONARY;
  const full = maxEntries << 2;
  let room = (end - state[OUT]) | 0;
  let made = state[NEXT_CODE] << 2;
  let previous = state[PREVIOUS];
  let before = previous < 0 ? 0 : fields[previous | SUMMARY];
  let index = 0;
  for (count |= 0; index < count; index = (index + 1) | 0) {
    const phrase = phrases[index];
    const adds = before !== 0 && made < full;
    let summary;
    if (phrase < made) summary = fields[phrase | SUMMARY];
    // The one code that may be used before it is made is the previous phrase and that phrase's first byte.
    else if (phrase === made && adds) summary = (before + ONE_BYTE) | 0;
    else break;
    room = (room - (summary >> LENGTH_SHIFT)) | 0;
    if (summary === 0 || room < 0) break;

    if (adds) {
      const used = before >> LENGTH_SHIFT;
      // All bits set if the previous phrase's eight bytes have room for one more; and if that falls in the high word.
      const joins = (0 - (used & 7)) >> 31;
      const isHigh = (used << 29) >> 31;
      const shifted = (summary & 0xff) << (used << 3);
      fields[made | SUMMARY] = (before + ONE_BYTE) | 0;
      fields[made | LOW] = (fields[previous | LOW] & joins) | (shifted & ~isHigh);
      fields[made | HIGH] = (fields[previous | HIGH] & joins) | (shifted & isHigh);
      fields[made | BEFORE] = (fields[previous | BEFORE] & joins) | (previous & ~joins);
      made = (made + 4) | 0;
    }
    previous = phrase;
    before = summary;
  }
  state[NEXT_CODE] = made >> 2;
  state[PREVIOUS] = previous;
  return index;
}

/** Writes the first `count` phrases of the batch. */
function writePhrases(count: number, target: DataView): void {
  const { state, phrases } = BATCH;
  const { fields } = DICTIONARY;
  let out = state[OUT];
  count |= 0;
  for (let index = 0; index < count; index = (index + 1) | 0) {
    let phrase = phrases[index];
    const length = fields[phrase | SUMMARY] >> LENGTH_SHIFT;
    for (let at = (out + ((length - 1) & ~7)) | 0; ; at = (at - 8) | 0) {
      target.setInt32(at, fields[phrase | LOW], true);
      target.setInt32((at + 4) | 0, fields[phrase | HIGH], true);
      if (at === out) break;
      phrase = fields[phrase | BEFORE];
    }
    out = (out + length) | 0;
  }
  state[OUT] = out;
}

export class CodeReader {
  /** In bits of the source. Padding can take it past the source's end. */
  position = 0;
  /** In bytes of the target. */
  out = 0;
  private readonly dialect: Dialect;
  private readonly widths: Widths;
  private dictionary: { fields: Int32Array<ArrayBuffer> };
  private nextCode: number;
  private previous = -1;

  /** @param pauses Other code may run between its calls, so it needs a dictionary of its own. That grows as it fills. */
  constructor(dialect: Dialect, pauses: boolean) {
    const { literals, firstCode, maxEntries } = dialect;
    this.dialect = dialect;
    this.widths = new Widths(dialect);
    this.nextCode = firstCode;
    this.dictionary = pauses
      ? { fields: new Int32Array(4 * (firstCode + CODES_PER_CALL)) }
      : DICTIONARY.fit(Math.min(maxEntries, MAX_SHARED_CODES));
    const { fields } = this.dictionary;
    fields.set(BYTE_PHRASES.fields);
    for (let code = Math.min(literals, 256); code < firstCode; code++) fields[(code << 2) | SUMMARY] = 0;
  }

  /** Decodes the source up to `endBit` into the target up to `end`. Both views need eight bytes of slack. */
  read(source: DataView, endBit: number, target: DataView, end: number): Stop {
    const { state } = BATCH;
    state[POSITION] = this.position;
    state[OUT] = this.out;
    state[NEXT_CODE] = this.nextCode;
    state[PREVIOUS] = this.previous;
    const readBatches = (): Stop | 'grow' => this.readBatches(source, endBit, target, end);
    let stop;
    while ((stop = withTables(DICTIONARY, this.dictionary, readBatches)) === 'grow') this.grow();
    this.position = state[POSITION];
    this.out = state[OUT];
    this.nextCode = state[NEXT_CODE];
    this.previous = state[PREVIOUS];
    return stop;
  }

  private readBatches(source: DataView, endBit: number, target: DataView, end: number): Stop | 'grow' {
    const { fields } = DICTIONARY;
    const { widths } = this;
    const { state } = BATCH;
    const { lsbFirst, literals, firstCode, maxEntries, resets } = this.dialect;
    for (;;) {
      const { width, entries } = widths;
      const count = Math.min(CODES_PER_CALL, widths.left, (((endBit - state[POSITION]) | 0) / width) | 0);
      if (count <= 0) return 'input';
      if (4 * Math.min(maxEntries, state[NEXT_CODE] + count) > fields.length) return 'grow';
      unpack(source, count, width, lsbFirst);
      const accepted = addEntries(count, end, maxEntries);
      writePhrases(accepted, target);
      state[POSITION] += accepted * width + widths.advance(accepted);
      if (resets && widths.entries < entries + accepted) this.clear();
      if (accepted === count) continue;

      const code = BATCH.phrases[accepted] >> 2;
      if (code < literals || code >= firstCode) {
        const isNew = code === state[NEXT_CODE] && code < maxEntries && state[PREVIOUS] >= 0;
        return isNew || (code < state[NEXT_CODE] && fields[(code << 2) | SUMMARY] > 0) ? 'output' : 'invalid';
      }
      state[POSITION] += width;
      if (code > literals) return 'end';
      state[POSITION] += widths.clear();
      this.clear();
    }
  }

  private clear(): void {
    BATCH.state[NEXT_CODE] = this.dialect.firstCode;
    BATCH.state[PREVIOUS] = -1;
  }

  private grow(): void {
    const { fields } = this.dictionary;
    this.dictionary = { fields: new Int32Array(Math.min(4 * this.dialect.maxEntries, 4 * fields.length)) };
    this.dictionary.fields.set(fields);
  }
}
