/** The `.lzma` file: a header, and one stream of plain LZMA. */
import { expectEnd, maxWindowSizeOf, resolveOptions } from '@lz/core/internal';
import type { Decoder, Input, Machine, Output, Steps, WindowOptions } from '@lz/core/internal';
import { LzmaDecoder } from '../decode/decoder.js';
import { decodePlain, resetForPlain } from '../decode/plain.js';
import { LzmaEncoder } from '../encode/encoder.js';
import { LZMA_OPTIONS, planOf, type LzmaOptions, type Plan } from '../encode/options.js';
import { encodePlain } from '../encode/plain.js';
import { sourceOf } from '../encode/source.js';
import { LZMA_NAME } from '../identity.js';
import { unpackProperties } from '../properties.js';
import { HEADER_LENGTH, readDataSize, readProperties, writeHeader } from './lzma-header.js';

function* readFile(input: Input, output: Output, maxWindowSize: number): Steps {
  yield* input.need(1);
  if (!unpackProperties(input.bytes[input.pos])) throw input.error('LZ_CORRUPT', `not in ${LZMA_NAME} format`);
  yield* input.need(HEADER_LENGTH);
  const bytes = input.take(HEADER_LENGTH);
  const header = readProperties(bytes)!;
  const size = readDataSize(bytes);
  if (size < Infinity) output.sizeHint = size;
  const decoder = new LzmaDecoder(input, output, maxWindowSize);
  resetForPlain(decoder, header, Math.min(header.dictionarySize, size));
  yield* decodePlain(decoder, size, size);
  yield* expectEnd(input);
}

export const lzmaDecoder: Decoder<WindowOptions> = {
  format: LZMA_NAME,
  open(options) {
    const maxWindowSize = maxWindowSizeOf(options);
    return (input, output) => readFile(input, output, maxWindowSize);
  },
};

/** A file has its size or the marker, and never both, which some decoders refuse. */
function* writeFile(input: Input, output: Output, plan: Plan): Steps {
  const encoder = yield* LzmaEncoder.open(plan, sourceOf(input), output);
  output.append(writeHeader(encoder.plan, encoder.size));
  yield* encodePlain(encoder, output, encoder.size === undefined);
}

export function lzmaEncoder(options: LzmaOptions | undefined): Machine {
  const plan = planOf(resolveOptions(LZMA_OPTIONS, options));
  return (input, output) => writeFile(input, output, plan);
}
