/** The machines of a block with no frame. */
import {
  appendPieces,
  awaitBlock,
  resolveOptions,
  type Decoder,
  type Input,
  type Machine,
  type Output,
  type Steps,
} from '@lz/core/internal';
import { decodeBlock } from './decode/block.js';
import type { Lz4DecompressOptions } from './decode/frame.js';
import { dictionaryOf, type DictionaryOptions } from './dictionary.js';
import { BlockEncoder, LEVEL_OPTION, historyAfter } from './encode/block.js';
import { SEGMENT_LENGTH } from './encode/memory.js';
import { MAX_DISTANCE } from './format.js';
import { BLOCK_NAME } from './identity.js';

/** The compressor's options. */
export interface Lz4BlockOptions extends DictionaryOptions {
  /** From 1, the fast method, to 12. The others search as LZ4-HC does. Default 1. */
  level?: number;
}

export const blockDecoder: Decoder<Lz4DecompressOptions> = {
  format: BLOCK_NAME,
  open(options) {
    const given = dictionaryOf(options);
    return (input, output) => {
      output.history = MAX_DISTANCE;
      return decodeBlock(input, output, {
        inputEnd: Infinity,
        outputEnd: Infinity,
        historyStart: 0,
        dictionary: output.pauses ? given.slice() : given,
      });
    };
  },
};

function* writeBlock(input: Input, output: Output, level: number, history: Uint8Array): Steps {
  const encoder = new BlockEncoder(level);
  const keep = (bytes: Uint8Array): Uint8Array => (output.pauses ? bytes.slice() : bytes);
  for (;;) {
    const { length, isLast } = yield* awaitBlock(input, undefined, SEGMENT_LENGTH);
    const segment = input.take(length);
    const pieces = encoder.add(history, segment, keep);
    // Literals may have waited for any length, so there are pauses between the pieces.
    if (pieces.length > 0) pieces.push(keep(pieces.pop()!));
    if (isLast) pieces.push(...encoder.finish());
    else history = historyAfter(history, segment);
    yield* appendPieces(output, pieces);
    if (isLast) return;
    yield 'output';
  }
}

export function blockEncoder(options: Lz4BlockOptions | undefined): Machine {
  const { level } = resolveOptions(LEVEL_OPTION, options);
  const dictionary = dictionaryOf(options);
  return (input, output) => writeBlock(input, output, level, output.pauses ? dictionary.slice() : dictionary);
}
