/** The `.lzma` file: a header, and one stream of plain LZMA. An entry of a ZIP archive differs only in its header. */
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
import {
  HEADER_LENGTH,
  PROPERTIES_LENGTH,
  readDataSize,
  readProperties,
  writeHeader,
  type Header,
} from './lzma-header.js';

/** An option of both directions. */
export interface ZipHeaderOption {
  /** The data of a ZIP entry, with the header of APPNOTE §5.8.8. It has no size, and is written with the end marker. */
  zipHeader?: boolean;
}

/** It is not in `info`, since what it gives is no `.lzma` file, and no app should offer it. */
const ZIP_HEADER_OPTION = { zipHeader: { type: 'boolean', default: false } } as const;

/** Before the properties: a version of the LZMA SDK, which no reader heeds, and their length in two bytes. */
const ZIP_PREFIX = [9, 20, PROPERTIES_LENGTH, 0];

/** @returns With the size, which only the caller can know. */
function* readZipHeader(input: Input, output: Output): Steps<[Header, number]> {
  yield* input.need(ZIP_PREFIX.length + PROPERTIES_LENGTH);
  const [, , low, high] = input.take(ZIP_PREFIX.length);
  const header = low === PROPERTIES_LENGTH && high === 0 && readProperties(input.take(PROPERTIES_LENGTH));
  if (!header) throw input.error('LZ_CORRUPT', 'invalid LZMA properties');
  return [header, output.exactLength ?? Infinity];
}

function* readFileHeader(input: Input, output: Output): Steps<[Header, number]> {
  yield* input.need(1);
  if (!unpackProperties(input.bytes[input.pos])) throw input.error('LZ_CORRUPT', `not in ${LZMA_NAME} format`);
  yield* input.need(HEADER_LENGTH);
  const bytes = input.take(HEADER_LENGTH);
  const size = readDataSize(bytes);
  if (size < Infinity) output.sizeHint = size;
  return [readProperties(bytes)!, size];
}

function* readFile(input: Input, output: Output, maxWindowSize: number, zipHeader: boolean): Steps {
  const [header, size] = yield* (zipHeader ? readZipHeader : readFileHeader)(input, output);
  const decoder = new LzmaDecoder(input, output, maxWindowSize);
  resetForPlain(decoder, header, Math.min(header.dictionarySize, size));
  yield* decodePlain(decoder, size, size);
  yield* expectEnd(input);
}

export const lzmaDecoder: Decoder<WindowOptions & ZipHeaderOption> = {
  format: LZMA_NAME,
  open(options) {
    const maxWindowSize = maxWindowSizeOf(options);
    const { zipHeader } = resolveOptions(ZIP_HEADER_OPTION, options);
    return (input, output) => readFile(input, output, maxWindowSize, zipHeader);
  },
};

/** A file has its size or the marker, and never both, which some decoders refuse. */
function* writeFile(input: Input, output: Output, plan: Plan, zipHeader: boolean): Steps {
  const encoder = yield* LzmaEncoder.open(plan, sourceOf(input), output);
  // libarchive detects a file by a dictionary size that is a power of two. A decoder may always keep more than was used.
  const dictionarySize = 2 ** (32 - Math.clz32(encoder.plan.dictionarySize - 1));
  const header = writeHeader(zipHeader ? encoder.plan : { ...encoder.plan, dictionarySize }, encoder.size);
  output.append(zipHeader ? Uint8Array.of(...ZIP_PREFIX, ...header.subarray(0, PROPERTIES_LENGTH)) : header);
  yield* encodePlain(encoder, output, zipHeader || encoder.size === undefined);
}

export function lzmaEncoder(options: (LzmaOptions & ZipHeaderOption) | undefined): Machine {
  const plan = planOf(resolveOptions(LZMA_OPTIONS, options));
  const { zipHeader } = resolveOptions(ZIP_HEADER_OPTION, options);
  return (input, output) => writeFile(input, output, plan, zipHeader);
}
