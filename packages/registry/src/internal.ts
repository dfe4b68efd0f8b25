/** What `@lz/archive`, `lz`, the page and the report share. It is for `@lz` packages, and carries no promise. */
export { MIN_TIMED_LENGTH, TOO_SMALL_TO_TIME, codingOf, timeRoundTrip, tryCodec } from './round-trip.js';
export type { Coding, Outcome } from './round-trip.js';
export { compressorSpecs, encoderFor, type Encode } from './streams/coding.js';
export { decode, decompressorSpecs, type Decoding } from './streams/decoding.js';
export { methodOfStream, startsAsCompressed } from './streams/identify.js';
export { Peekable } from './streams/peekable.js';
