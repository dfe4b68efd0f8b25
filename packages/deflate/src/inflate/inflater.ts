/**
 * The decompressor's state machine (RFC 1951 §3.2.3). As in Wuffs, a fast loop that never pauses does nearly all of the
 * work, and a careful one takes the edges of the input and the output, a token at a time.
 */
import { LsbReader } from '@lz/bitio';
import { NO_BYTES, keepAlive, type Input, type Output, type Steps } from '@lz/core/internal';
import { ENGINE } from '../engine.js';
import { WINDOW_SIZE } from '../format.js';
import { readBlockHeader } from './block-header.js';
import { decodeFast } from './fast-loop.js';
import { BAD_LENGTHS, TOO_FAR } from './faults.js';
import { DEFLATE, TABLES, loadCodes, type Variant } from './tables.js';
import { readToken } from './token.js';

/**
 * It holds no bits between steps, only a position in the input. So it never reads ahead, and an item that the input cuts
 * short is simply read again when there is more.
 */
interface Stream {
  readonly input: Input;
  readonly output: Output;
  /** The offset in the output of the first byte that a match may copy. */
  readonly start: number;
  /** How many bits of the byte at `input.pos` are used up. */
  bitOffset: number;
}

function newReader({ input, bitOffset }: Stream): LsbReader {
  const reader = new LsbReader(input.bytes, input.pos, input.end);
  reader.position += bitOffset;
  return reader;
}

/** Consumes what the reader has read. False, and nothing consumed, if the input was short. */
function commit(stream: Stream, reader: LsbReader): boolean {
  if (reader.overrun) return false;
  stream.input.pos = reader.position >> 3;
  stream.bitOffset = reader.position & 7;
  return true;
}

const moreInput = (input: Input): Steps => input.need(input.available + 1);

function* copyStored({ input, output }: Stream, length: number): Steps {
  for (let left = length; left > 0;) {
    yield* input.need(1);
    const piece = input.take(Math.min(left, input.available));
    left -= piece.length;
    output.append(piece);
    yield 'output';
  }
}

/** The careful loop, which gives the fast one a turn before every token. */
function* readTokens(stream: Stream): Steps {
  const { input, output } = stream;
  for (;;) {
    const floor = Math.max(0, output.pos - (output.length - stream.start)) | 0;
    stream.bitOffset = decodeFast(input, stream.bitOffset, output, floor);
    const reader = newReader(stream);
    const token = readToken(reader);
    if (!commit(stream, reader)) {
      yield* moreInput(input);
      continue;
    }
    if (token.kind === 'end') return;
    if (token.kind === 'invalid') throw input.error('LZ_CORRUPT', token.fault);
    if (token.kind === 'literal') {
      if (output.pos === output.end) yield* output.makeRoom(1);
      output.bytes[output.pos++] = token.byte;
      continue;
    }
    if (token.distance > output.length - stream.start) throw input.error('LZ_CORRUPT', TOO_FAR);
    for (let left = token.length; left > 0; left--) {
      if (output.pos === output.end) yield* output.makeRoom(1);
      output.bytes[output.pos] = output.bytes[output.pos - token.distance];
      output.pos++;
    }
  }
}

const idleReader = (): LsbReader => new LsbReader(NO_BYTES);

/** `inflate` in plain code, which can also decode Deflate64. */
export function* inflatePlain(input: Input, output: Output, reach = 0, variant: Variant = DEFLATE): Steps {
  keepAlive(idleReader);
  const stream: Stream = { input, output, start: output.length - reach, bitOffset: 0 };
  output.history = variant.window;
  for (let last = false; !last;) {
    const reader = newReader(stream);
    const header = readBlockHeader(reader, variant.distanceCount);
    if (!commit(stream, reader)) {
      yield* moreInput(input);
      continue;
    }
    if (header.kind === 'invalid') throw input.error('LZ_CORRUPT', header.fault);
    if (header.kind === 'stored') {
      yield* copyStored(stream, header.length);
    } else {
      if (!loadCodes(header.codes, variant)) throw input.error('LZ_CORRUPT', BAD_LENGTHS);
      output.carried = TABLES.both;
      yield* readTokens(stream);
      output.carried = undefined;
    }
    last = header.last;
  }
  // The rest of the last byte is padding.
  if (stream.bitOffset > 0) input.pos++;
}

/**
 * Decodes one DEFLATE stream, and leaves the input at the byte after it.
 * @param reach How many bytes before the stream's own a match may copy: the length of a preset dictionary.
 */
export const inflate = (input: Input, output: Output, reach?: number): Steps =>
  (ENGINE.accelerator?.()?.inflate ?? inflatePlain)(input, output, reach);

/** Puts the useful end of a dictionary before the output, and returns the `reach` for `inflate`. */
export function presetDictionary(output: Output, dictionary: Uint8Array | undefined): number {
  if (dictionary) output.preset(dictionary.subarray(-WINDOW_SIZE));
  return dictionary?.length ?? 0;
}
