/** LZMA and LZMA2 with no header, whose container keeps the properties. */
import { WINDOW_OPTIONS, expectEnd, optionError, resolveOptions } from '@lz/core/internal';
import type {
  ByteSource,
  Bytes,
  Decoder,
  Input,
  Machine,
  OptionSpecs,
  Output,
  Settings,
  Steps,
  WindowOptions,
} from '@lz/core/internal';
import { MAX_WINDOW } from '@lz/matchfinder/internal';
import { decodeChunks } from '../decode/chunks.js';
import { LzmaDecoder } from '../decode/decoder.js';
import { decodePlain, resetForPlain } from '../decode/plain.js';
import { encodeChunks } from '../encode/chunks.js';
import { LzmaEncoder } from '../encode/encoder.js';
import { LZMA_OPTIONS, checkForLzma2, planOf, type LzmaOptions } from '../encode/options.js';
import { encodePlain } from '../encode/plain.js';
import { sourceOf } from '../encode/source.js';
import { MIN_DICTIONARY } from '../format.js';
import { dictionaryCodeFor, dictionarySizeOf } from '../lzma2.js';
import { PROPERTY_OPTIONS } from '../properties.js';
import { PROPERTIES_LENGTH, readProperties, writeHeader, type Header } from './lzma-header.js';

/** The compressor's options. */
export interface RawOptions extends LzmaOptions {
  /** Writes LZMA2's chunks, which hold `lc`, `lp` and `pb` and tell their own end. Default false. */
  lzma2?: boolean;
  /** Ends plain LZMA with the marker. Without it, the decompressor needs `outputLength`. Default true. */
  endMarker?: boolean;
}

/** The decompressor's options. They must be the compressor's, since the data does not tell them. */
export interface RawDecompressOptions extends WindowOptions, Pick<RawOptions, 'lc' | 'lp' | 'pb' | 'lzma2'> {
  /** At least the compressor's. Default 64 MiB, which is enough for every level. */
  dictionarySize?: number;
  /** In place of the other options, what a container stores: five bytes for LZMA, or one for LZMA2. */
  properties?: ByteSource;
}

const LZMA2_OPTION = { type: 'boolean', default: false, description: 'LZMA2, in chunks' } as const;

export const RAW_OPTIONS = /* @__PURE__ */ (() =>
  ({
    ...LZMA_OPTIONS,
    lzma2: LZMA2_OPTION,
    endMarker: { type: 'boolean', default: true, description: 'end plain LZMA with the marker' },
  }) as const satisfies OptionSpecs)();

export const RAW_DECOMPRESS_OPTIONS = /* @__PURE__ */ (() =>
  ({
    ...WINDOW_OPTIONS,
    ...PROPERTY_OPTIONS,
    dictionarySize: {
      type: 'integer',
      min: 0,
      max: 0xffffffff,
      default: MAX_WINDOW,
      description: 'the longest distance',
    },
    lzma2: LZMA2_OPTION,
    properties: { type: 'bytes', description: 'the five bytes of LZMA, or the one of LZMA2' },
  }) as const satisfies OptionSpecs)();

/** They are a container's data, so a wrong value is damage and no wrong argument. */
function headerIn(properties: Uint8Array, input: Input): Header | number {
  const header = properties.length === 1 ? dictionarySizeOf(properties[0]) : readProperties(properties);
  if (header === undefined) throw input.error('LZ_CORRUPT', 'invalid LZMA properties');
  return header;
}

/** @param header LZMA's; or LZMA2's dictionary size. */
function* readStream(decoder: LzmaDecoder, header: Header | number): Steps {
  const size = decoder.output.exactLength ?? Infinity;
  if (typeof header === 'number') {
    yield* decodeChunks(decoder, header);
  } else {
    resetForPlain(decoder, header, header.dictionarySize);
    yield* decodePlain(decoder, size, Infinity);
  }
  yield* expectEnd(decoder.input);
}

export const rawDecoder: Decoder<RawDecompressOptions> = {
  format: 'raw LZMA',
  open(options) {
    const { maxWindowSize, lzma2, properties, ...header } = resolveOptions(RAW_DECOMPRESS_OPTIONS, options);
    if (properties && properties.length !== 1 && properties.length !== PROPERTIES_LENGTH)
      throw optionError(
        RangeError,
        'properties',
        `must be ${PROPERTIES_LENGTH} bytes for LZMA or 1 for LZMA2, not ${properties.length}`,
      );
    return function* (input, output) {
      const given = lzma2 ? Math.max(header.dictionarySize, MIN_DICTIONARY) : header;
      yield* readStream(
        new LzmaDecoder(input, output, maxWindowSize),
        properties ? headerIn(properties, input) : given,
      );
    };
  },
};

function* writeStream(
  input: Input,
  output: Output,
  { lzma2, endMarker, ...settings }: Settings<typeof RAW_OPTIONS>,
): Steps {
  const encoder = yield* LzmaEncoder.open(planOf(settings), sourceOf(input), output);
  yield* lzma2 ? encodeChunks(encoder, (bytes) => output.append(bytes)) : encodePlain(encoder, output, endMarker);
}

function settingsOf(options: RawOptions | undefined): Settings<typeof RAW_OPTIONS> {
  const settings = resolveOptions(RAW_OPTIONS, options);
  if (settings.lzma2) checkForLzma2(settings);
  return settings;
}

export function rawEncoder(options: RawOptions | undefined): Machine {
  const settings = settingsOf(options);
  return (input, output) => writeStream(input, output, settings);
}

/**
 * What a container must store for data that is compressed with these options: the decompressor's `properties`.
 * @example
 * decompress(compress(bytes, { level: 1 }), { properties: propertiesOf({ level: 1 }) });
 */
export function propertiesOf(options?: RawOptions): Bytes {
  const settings = settingsOf(options);
  const plan = planOf(settings);
  return settings.lzma2
    ? Uint8Array.of(dictionaryCodeFor(plan.dictionarySize))
    : writeHeader(plan, undefined).slice(0, PROPERTIES_LENGTH);
}
