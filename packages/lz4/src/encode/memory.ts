/** The encoder's scratch, and how a sequence is written to it. A segment is encoded with no pause, and leaves no state. */
import { scratch, viewOf } from '@lz/core/internal';
import { copySixteen } from '@lz/matchfinder/internal';
import { LITERALS_SHIFT, LONG_LENGTH, MAX_DISTANCE, MIN_MATCH, MORE_LENGTH } from '../format.js';

/** A block is encoded in segments of this length, each behind a copy of its history. */
export const SEGMENT_LENGTH = 1 << 18;

/** Words are read, and literals are copied up to 32 at a time. */
const SLACK = 64;

export const SOURCE_LENGTH = MAX_DISTANCE + SEGMENT_LENGTH + SLACK;
/** A segment grows by a 255th at most. */
export const PACKED_LENGTH = SEGMENT_LENGTH + (SEGMENT_LENGTH >> 7) + SLACK;

export const MEMORY = /* @__PURE__ */ scratch(() => {
  const bytes = new Uint8Array(SOURCE_LENGTH);
  const packed = new Uint8Array(PACKED_LENGTH);
  return { bytes, words: viewOf(bytes), packed, packedWords: viewOf(packed) };
});

/** How far a parser has come. */
export interface Progress {
  /** In `bytes`: the next position to search at, and where the literals before it start. */
  pos: number;
  anchor: number;
  /** In `packed`. */
  out: number;
}

/** Writes what a token has no room for, of a length of 15 or more. */
export function writeLongLength(target: Uint8Array, out: number, length: number): number {
  for (length -= LONG_LENGTH; length >= MORE_LENGTH; length -= MORE_LENGTH) target[out++] = MORE_LENGTH;
  target[out] = length;
  return out + 1;
}

/** Writes the literals from `anchor` to `start`, and the match there. Returns where the sequence ends in `packed`. */
export const writeSequence = (out: number, anchor: number, start: number, length: number, distance: number): number => {
  const { words, packed, packedWords } = MEMORY;
  const literalLength = (start - anchor) | 0;
  const extraLength = (length - MIN_MATCH) | 0;
  packed[out] = (Math.min(literalLength, LONG_LENGTH) << LITERALS_SHIFT) | Math.min(extraLength, LONG_LENGTH);
  out = literalLength < LONG_LENGTH ? (out + 1) | 0 : writeLongLength(packed, (out + 1) | 0, literalLength) | 0;
  let done = 0;
  do {
    copySixteen(words, (anchor + done) | 0, packedWords, (out + done) | 0);
    done = (done + 16) | 0;
  } while (done < literalLength);
  packedWords.setUint16((out + literalLength) | 0, distance, true);
  out = (out + literalLength + 2) | 0;
  return extraLength < LONG_LENGTH ? out : writeLongLength(packed, out, extraLength) | 0;
};
