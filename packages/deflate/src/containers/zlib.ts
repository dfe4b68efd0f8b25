/** The zlib format (RFC 1950). */
import { adler32, expectEnd, type Decoder, type Input, type Machine, type Output, type Steps } from '@lz/core/internal';
import { updateAdler32 } from '../checksums.js';
import { deflate, type Flushing } from '../deflate/deflater.js';
import { planFor, type DeflateOptions, type Plan } from '../deflate/plan.js';
import { METHOD_DEFLATE, isZlibHeader } from '../identity.js';
import { inflate, presetDictionary } from '../inflate/inflater.js';
import { dictionaryOf, type InflateOptions } from './dictionary.js';

const HAS_DICTIONARY = 0x20;

function writeUint32(output: Output, value: number): void {
  output.reserve(4);
  output.view.setUint32(output.pos, value);
  output.pos += 4;
}

function* writeStream(input: Input, output: Output, plan: Plan, flushing?: Flushing, dictionary?: Uint8Array): Steps {
  const windowBits = 31 - Math.clz32(plan.maxDistance);
  const effort = plan.level < 2 ? 0 : plan.level < 6 ? 1 : plan.level === 6 ? 2 : 3;
  const header = ((windowBits - 8) << 12) | (METHOD_DEFLATE << 8) | (effort << 6) | (dictionary ? HAS_DICTIONARY : 0);
  output.reserve(2);
  output.view.setUint16(output.pos, header + 31 - (header % 31));
  output.pos += 2;
  if (dictionary) writeUint32(output, adler32(dictionary));
  writeUint32(
    output,
    yield* deflate(input, output, { plan, flushing, dictionary, updateSum: updateAdler32, initialSum: 1 }),
  );
}

export function zlibEncoder(options: DeflateOptions | undefined, flushing?: Flushing): Machine {
  const plan = planFor(options);
  const dictionary = dictionaryOf(options);
  return (input, output) => writeStream(input, output, plan, flushing, dictionary);
}

/** Reads the header, and returns the dictionary if the stream uses one. */
function* readHeader(input: Input, dictionary: Uint8Array | undefined): Steps<Uint8Array | undefined> {
  yield* input.need(2);
  const header = input.view.getUint16(input.pos);
  // The claimed window size is not held against the data: real files, PDFs among them, claim too little.
  if (!isZlibHeader(header)) throw input.error('LZ_CORRUPT', 'not in zlib format');
  input.pos += 2;
  if (!(header & HAS_DICTIONARY)) return undefined;

  yield* input.need(4);
  const id = input.view.getUint32(input.pos);
  const wanted = `Adler-32 ${id.toString(16).padStart(8, '0')}`;
  if (!dictionary) throw input.error('LZ_DICTIONARY', `the stream needs a preset dictionary (${wanted})`);
  if (adler32(dictionary) !== id)
    throw input.error('LZ_DICTIONARY', `wrong preset dictionary: the right one has ${wanted}`);
  input.pos += 4;
  return dictionary;
}

function* readStream(input: Input, output: Output, dictionary?: Uint8Array): Steps {
  const reach = presetDictionary(output, yield* readHeader(input, dictionary));
  output.startChecksum(updateAdler32, 1);
  yield* inflate(input, output, reach);
  yield* input.need(4);
  if (input.view.getUint32(input.pos) !== output.currentChecksum()) {
    throw input.error('LZ_CHECKSUM', 'the data does not match its Adler-32 checksum');
  }
  input.pos += 4;
  yield* expectEnd(input);
}

export const zlibDecoder: Decoder<InflateOptions> = {
  format: 'zlib',
  open(options) {
    const dictionary = dictionaryOf(options);
    return (input, output) => readStream(input, output, dictionary);
  },
};
