/** The encoder's scratch. A block is parsed and written with no pause. */
import { lookup, viewOf } from '@lz/core/internal';
import { disjoint, movableScratch } from '@lz/kernel/internal';
import { CODES, MATCH_ROW } from '../codes.js';
import { MAX_BLOCK, MAX_SEQUENCES, MIN_MATCH } from '../format.js';
import * as layout from './layout.js';

export const MEMORY = /* @__PURE__ */ movableScratch(layout.ENCODER_END, (buffer) => {
  const regions = disjoint({
    /** A parser's sequences. The block's writer turns their distances into offset values. */
    literalLengths: new Int32Array(buffer, layout.LITERAL_LENGTHS, MAX_SEQUENCES),
    matchLengths: new Int32Array(buffer, layout.MATCH_LENGTHS, MAX_SEQUENCES),
    distances: new Int32Array(buffer, layout.DISTANCES, MAX_SEQUENCES),
    /** Each one's three codes, a byte each by kind, as indices in `CODES`. */
    codes: new Int32Array(buffer, layout.SEQUENCE_CODES, MAX_SEQUENCES),
    codeCounts: new Int32Array(buffer, layout.CODE_COUNTS, layout.CODE_COUNT),
    literals: new Uint8Array(buffer, layout.LITERALS, MAX_BLOCK + layout.SLACK),
    literalCounts: new Int32Array(buffer, layout.LITERAL_COUNTS, 256 * layout.COUNTING_TABLES),
    /** Each literal's Huffman code, and below it the code's length in a byte. */
    huffmanWords: new Int32Array(buffer, layout.HUFFMAN_WORDS, 256),
    /** The block as it is written, which may turn out longer than its data. */
    packed: new Uint8Array(buffer, layout.PACKED, layout.PACKED_LENGTH),
  });
  return { ...regions, literalWords: viewOf(regions.literals), packedWords: viewOf(regions.packed) };
});

/** From here on a code has the values of one power of two. */
export const SHORT_LITERAL_LENGTHS = 64;
export const SHORT_MATCH_LENGTHS = 128;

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
