/**
 * lzip, as in its manual's "File format". A member has the magic, a version and a coded dictionary size; plain LZMA with
 * the usual properties and the end marker; and the data's CRC-32, its size, and from version 1 the member's size.
 */
import { expectMagic, nextMember, maxWindowSizeOf, resolveOptions, viewOf } from '@lz/core/internal';
import { crc32, updateCrc32 } from '@lz/kernel/internal/crc32';
import type { Decoder, Input, Machine, Output, Steps, WindowOptions } from '@lz/core/internal';
import { LzmaDecoder } from '../decode/decoder.js';
import { resetForPlain } from '../decode/plain.js';
import { LzmaEncoder } from '../encode/encoder.js';
import { LEVEL_OPTIONS, planOf, type LevelOptions, type Plan } from '../encode/options.js';
import { encodePlain } from '../encode/plain.js';
import { sourceOf } from '../encode/source.js';
import { END_MARKER, MIN_DICTIONARY, SYNC_MARKER } from '../format.js';
import { LZIP_MAGIC, LZIP_NAME } from '../identity.js';
import { USUAL_PROPERTIES } from '../properties.js';
import { readSize, writeSize } from './sizes.js';

const VERSION = 1;
const VERSION_AT = 4;
const DICTIONARY_AT = 5;
export const LZIP_HEADER_LENGTH = 6;
const MAX_WRONG_MAGIC = 2;

/** Places in the trailer. */
const DATA_SIZE_AT = 4;
const MEMBER_SIZE_AT = 12;
const TRAILER_LENGTH = 20;

const MAX_DICTIONARY = 1 << 29;
/** A coded size has a power of two in its low bits, and above them how many 16ths of it to take away. */
const FRACTION_SHIFT = 5;
const MAX_FRACTION = 7;

function dictionarySizeIn(byte: number): number {
  const power = 2 ** (byte & ((1 << FRACTION_SHIFT) - 1));
  // lzip takes nothing from the least size.
  return power === MIN_DICTIONARY ? power : power - (byte >> FRACTION_SHIFT) * (power / 16);
}

function dictionaryByteFor(size: number): number {
  const bits = 32 - Math.clz32(size - 1);
  return (Math.min(MAX_FRACTION, ((1 << bits) - size) >> (bits - 4)) << FRACTION_SHIFT) | bits;
}

function* readMember(decoder: LzmaDecoder): Steps {
  const { input, output } = decoder;
  const start = input.offset;
  yield* input.need(LZIP_HEADER_LENGTH);
  const version = input.bytes[input.pos + VERSION_AT];
  if (version > VERSION) throw input.error('LZ_UNSUPPORTED', `lzip version ${version} is not supported`);
  const dictionarySize = dictionarySizeIn(input.bytes[input.pos + DICTIONARY_AT]);
  if (dictionarySize < MIN_DICTIONARY || dictionarySize > MAX_DICTIONARY)
    throw decoder.corrupt('invalid dictionary size');
  input.pos += LZIP_HEADER_LENGTH;

  resetForPlain(decoder, USUAL_PROPERTIES, dictionarySize);
  output.startChecksum(updateCrc32, 0);
  let marker;
  do {
    yield* decoder.startRange(false);
    marker = yield* decoder.decode(Infinity);
  } while (marker === SYNC_MARKER);
  if (marker !== END_MARKER) throw decoder.corrupt('invalid end of LZMA data');

  const trailerLength = version === 0 ? MEMBER_SIZE_AT : TRAILER_LENGTH;
  yield* input.need(trailerLength);
  const { view, pos } = input;
  if (view.getUint32(pos, true) !== output.currentChecksum())
    throw input.error('LZ_CHECKSUM', 'the data does not match its CRC');
  if (readSize(view, pos + DATA_SIZE_AT) !== decoder.window.length)
    throw input.error('LZ_CHECKSUM', 'the data does not match its stored size');
  if (version > 0 && readSize(view, pos + MEMBER_SIZE_AT) !== input.offset + trailerLength - start)
    throw input.error('LZ_CHECKSUM', 'the member does not match its stored size');
  input.pos += trailerLength;
}

/**
 * A member with a damaged magic must not pass for trailing data, which callers and `lz` may ignore. As in lzip, that is one
 * with a wrong byte or two. Unlike lzip we also ask for a known version, since xz takes text such as "LZITrailing" as harmless.
 */
function* refuseDamagedMagic(input: Input): Steps {
  let wrong = 0;
  for (let at = 0; at <= VERSION_AT; at++) {
    if (wrong > MAX_WRONG_MAGIC || !(yield* input.has(at + 1))) return;
    if (at < VERSION_AT && input.bytes[input.pos + at] !== LZIP_MAGIC[at]) wrong++;
  }
  if (wrong > 0 && input.bytes[input.pos + VERSION_AT] <= VERSION)
    throw input.error('LZ_CORRUPT', "a member's header is damaged");
}

function* readFile(input: Input, output: Output, maxWindowSize: number): Steps {
  yield* expectMagic(input, LZIP_MAGIC, LZIP_NAME);
  const { head } = input;
  if (!output.pauses && head.length > TRAILER_LENGTH) {
    const last = viewOf(head.subarray(-TRAILER_LENGTH));
    if (readSize(last, MEMBER_SIZE_AT) === head.length) output.sizeHint = readSize(last, DATA_SIZE_AT);
  }
  const decoder = new LzmaDecoder(input, output, maxWindowSize);
  do {
    yield* readMember(decoder);
    yield* refuseDamagedMagic(input);
  } while (yield* nextMember(input, LZIP_MAGIC));
}

export const lzipDecoder: Decoder<WindowOptions> = {
  format: LZIP_NAME,
  open(options) {
    const maxWindowSize = maxWindowSizeOf(options);
    return (input, output) => readFile(input, output, maxWindowSize);
  },
};

function* writeMember(input: Input, output: Output, plan: Plan): Steps {
  let crc = 0;
  const source = sourceOf(input, Infinity, (bytes) => (crc = crc32(bytes, crc)));
  const encoder = yield* LzmaEncoder.open(plan, source, output);
  output.append(Uint8Array.of(...LZIP_MAGIC, VERSION, dictionaryByteFor(encoder.plan.dictionarySize)));
  yield* encodePlain(encoder, output, true);
  const trailer = new Uint8Array(TRAILER_LENGTH);
  const view = viewOf(trailer);
  view.setUint32(0, crc, true);
  writeSize(view, DATA_SIZE_AT, input.offset);
  writeSize(view, MEMBER_SIZE_AT, output.length + TRAILER_LENGTH);
  output.append(trailer);
}

export function lzipEncoder(options: LevelOptions | undefined): Machine {
  const plan = planOf({ ...resolveOptions(LEVEL_OPTIONS, options), ...USUAL_PROPERTIES });
  return (input, output) => writeMember(input, output, plan);
}
