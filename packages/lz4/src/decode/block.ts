/**
 * Decodes a block. The rules for its end bind only encoders, and real ones have broken them, so any block is taken whose
 * last sequence ends after its literals.
 */
import { expectEnd, type Input, type LzError, type Output, type Steps } from '@lz/core/internal';
import { appendMatch } from '@lz/matchfinder/internal';
import { ENGINE } from '../engine.js';
import { LITERALS_SHIFT, LONG_LENGTH, MIN_MATCH, MORE_LENGTH } from '../format.js';
import { PLAIN_LOOP, decodeRound } from './fast.js';

/** The output of one step of a long copy. */
const STEP_LENGTH = 1 << 14;

/** What a block may do. Ends are stream offsets. */
export interface Bounds {
  /** `Infinity` for a bare block, which ends with the input. */
  inputEnd: number;
  outputEnd: number;
  /** The output's length where the history starts that matches may copy. Before that lies the dictionary. */
  historyStart: number;
  dictionary: Uint8Array;
}

const overrun = (input: Input): LzError => input.error('LZ_CORRUPT', 'a block ends inside a sequence');

function* readLength(input: Input, { inputEnd }: Bounds): Steps<number> {
  let length = LONG_LENGTH;
  for (let more = MORE_LENGTH; more === MORE_LENGTH; length += more) {
    if (input.offset === inputEnd) throw overrun(input);
    if (input.available === 0) yield* input.need(1);
    more = input.bytes[input.pos++];
  }
  return length;
}

/** Copies `length` bytes from the input, as they come. */
export function* copyLiterals(input: Input, output: Output, length: number): Steps {
  while (length > 0) {
    yield* input.need(1);
    const count = Math.min(length, input.available, STEP_LENGTH);
    yield* output.makeRoom(count);
    output.append(input.take(count));
    length -= count;
  }
}

/** After a sequence's literals. Encoders leave the last token's match at 0, which tells most cuts of a bare block from its end. */
function* isAtEnd(input: Input, output: Output, { inputEnd }: Bounds, token: number): Steps<boolean> {
  if (inputEnd < Infinity) return input.offset === inputEnd;
  const mayBeLast = (token & LONG_LENGTH) === 0;
  if (output.length !== output.exactLength) return mayBeLast && !(yield* input.has(1));
  if (!mayBeLast) return !(yield* input.has(1));
  yield* expectEnd(input);
  return true;
}

export function* decodeBlock(input: Input, output: Output, bounds: Bounds): Steps {
  const { inputEnd, outputEnd, historyStart, dictionary } = bounds;
  const tooLong = (): LzError => input.error('LZ_CORRUPT', 'a block has more data than it may');
  for (;;) {
    decodeRound(
      ENGINE.accelerator?.()?.loop ?? PLAIN_LOOP,
      input,
      inputEnd - input.offset,
      output,
      outputEnd - output.length,
      output.length - historyStart,
      dictionary,
    );

    if (input.offset === inputEnd) throw overrun(input);
    yield* input.need(1);
    const token = input.bytes[input.pos++];
    const literalLength =
      token >> LITERALS_SHIFT < LONG_LENGTH ? token >> LITERALS_SHIFT : yield* readLength(input, bounds);
    if (input.offset + literalLength > inputEnd) throw overrun(input);
    if (output.length + literalLength > outputEnd) throw tooLong();
    yield* copyLiterals(input, output, literalLength);
    if (yield* isAtEnd(input, output, bounds, token)) return;

    if (input.offset + 2 > inputEnd) throw overrun(input);
    yield* input.need(2);
    const distance = input.view.getUint16(input.pos, true);
    if (distance === 0 || distance > output.length - historyStart + dictionary.length)
      throw input.error(
        'LZ_CORRUPT',
        `invalid distance${distance > 0 && dictionary.length === 0 ? '; a dictionary may be missing' : ''}`,
      );
    input.pos += 2;
    let length =
      MIN_MATCH + ((token & LONG_LENGTH) < LONG_LENGTH ? token & LONG_LENGTH : yield* readLength(input, bounds));
    if (output.length + length > outputEnd) throw tooLong();
    for (; length > 0; length -= STEP_LENGTH) {
      const count = Math.min(length, STEP_LENGTH);
      yield* output.makeRoom(count);
      appendMatch(output, distance, count, output.length - historyStart, dictionary);
    }
  }
}
