/** The encoder's scratch. A block is parsed and written with no pause. */
import { lookup, scratch, viewOf } from '@lz/core/internal';
import { CODES, KIND_COUNT, MATCH_ROW, ROW_BITS } from '../codes.js';
import { MAX_BLOCK, MAX_SEQUENCES, MIN_MATCH } from '../format.js';

/** Words are written, and literals are copied 16 at a time. */
export const SLACK = 32;
/** A sequence has 26 bits of steps and 27 of offset. Lengths that have extra bits are too long for there to be many. */
const MAX_SEQUENCE_BYTES = 7;

export const MEMORY = /* @__PURE__ */ scratch(() => {
  const literals = new Uint8Array(MAX_BLOCK + SLACK);
  const packed = new Uint8Array(2 * MAX_BLOCK + MAX_SEQUENCES * MAX_SEQUENCE_BYTES);
  return {
    /** A parser's sequences. The block's writer turns their distances into offset values. */
    literalLengths: new Int32Array(MAX_SEQUENCES),
    matchLengths: new Int32Array(MAX_SEQUENCES),
    distances: new Int32Array(MAX_SEQUENCES),
    /** Each one's three codes, a byte each by kind, as indices in `CODES`. */
    codes: new Int32Array(MAX_SEQUENCES),
    codeCounts: new Int32Array(KIND_COUNT << ROW_BITS),
    literals,
    literalWords: viewOf(literals),
    /** The block as it is written, which may turn out longer than its data. */
    packed,
    packedWords: viewOf(packed),
  };
});

/** From here on a code has the values of one power of two. */
const SHORT_LITERAL_LENGTHS = 64;
const SHORT_MATCH_LENGTHS = 128;

const SHORT = /* @__PURE__ */ lookup(() => {
  const { bases } = CODES;
  const literalCodes = new Uint8Array(SHORT_LITERAL_LENGTHS);
  const matchCodes = new Uint8Array(SHORT_MATCH_LENGTHS);
  for (let code = 0; bases[code] < SHORT_LITERAL_LENGTHS; code++) literalCodes.fill(code, bases[code]);
  for (let code = MATCH_ROW; bases[code] - MIN_MATCH < SHORT_MATCH_LENGTHS; code++)
    matchCodes.fill(code, bases[code] - MIN_MATCH);
  return { literalCodes, matchCodes };
});

/** These give indices in `CODES`. A literal length of 64 has the code 25, and a match length of 131 the code 43. */
export const literalLengthCode = (length: number): number =>
  length < SHORT_LITERAL_LENGTHS ? SHORT.literalCodes[length] : 50 - Math.clz32(length);

export const matchLengthCode = (length: number): number =>
  length < SHORT_MATCH_LENGTHS + MIN_MATCH
    ? SHORT.matchCodes[length - MIN_MATCH]
    : MATCH_ROW + 67 - Math.clz32(length - MIN_MATCH);
