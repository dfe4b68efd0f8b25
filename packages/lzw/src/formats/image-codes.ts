/** What GIF, TIFF and PDF share: codes of up to 12 bits, a clear code at the start and when full, and an end code. */
import { checkLengthReached, expectEnd, optionError, type Input, type Output, type Steps } from '@lz/core/internal';
import { CodeWriter } from '../engine/code-writer.js';
import type { Dialect } from '../engine/dialect.js';
import { StreamDecoder } from './stream-decoder.js';

const MAX_WIDTH = 12;

const EMIT_EVERY = 1 << 15;

export function imageDialect(literalBits: number, lsbFirst: boolean, early: number): Dialect {
  const literals = 1 << literalBits;
  return {
    lsbFirst,
    literals,
    firstCode: literals + 2,
    maxEntries: 1 << MAX_WIDTH,
    minWidth: literalBits + 1,
    maxWidth: MAX_WIDTH,
    early,
    padsGroups: false,
    resets: false,
  };
}

/** Calls `emit` with the stream's bytes, which are valid during the call. */
export function* encodeImage(
  input: Input,
  output: Output,
  dialect: Dialect,
  emit = (bytes: Uint8Array): void => output.append(bytes),
): Steps {
  // libtiff clears two entries short, and readers that grow the width early may count on it.
  const clearAt = dialect.maxEntries - 2 * dialect.early;
  const writer = new CodeWriter(dialect, input.closed ? input.written : Infinity, output.pauses);
  writer.clear();
  while (yield* input.has(1)) {
    const start = input.pos;
    input.pos = writer.write(input.bytes, start, input.end, clearAt - writer.widths.entries);
    for (let pos = start; pos < input.pos && dialect.literals < 256; pos++) {
      const byte = input.bytes[pos];
      if (byte >= dialect.literals)
        throw optionError(RangeError, 'minCodeSize', `must be from ${32 - Math.clz32(byte)} to 8 for the byte ${byte}`);
    }
    if (writer.widths.entries === clearAt) writer.clear();
    if (writer.bits.pos < EMIT_EVERY) continue;
    emit(writer.bits.take());
    yield 'output';
  }
  emit(writer.finish());
}

/** The end code may be missing or malformed where `outputLength` is given. */
export function* decodeImage(input: Input, output: Output, dialect: Dialect): Steps {
  const decoder = new StreamDecoder(input, output, dialect, true);
  yield* decoder.decodeAll();
  if (decoder.filled) return;
  if (!decoder.ended) throw input.truncated();
  checkLengthReached(input, output);
  yield* expectEnd(input);
}
