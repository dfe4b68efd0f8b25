import { LsbReader } from '@lz/bitio';
import { NO_BYTES, type Input, type LzError, type Output, type Steps } from '@lz/core/internal';
import { BLOCK_DYNAMIC, BLOCK_FIXED, BLOCK_STORED, MIN_MATCH, WINDOW_SIZE, WINDOW_SIZE_64 } from '../format.js';
import { readDynamicHeader } from './dynamic-header.js';
import { BAD_DISTANCE_CODE, decodeFast } from './fast-loop.js';
import {
  BLOCK_END,
  DISTANCE_ROOT_BITS,
  DISTANCE_TABLE,
  FAR_EXTRA_BITS,
  FIXED_CODES,
  IN_SUBTABLE,
  LONG_LENGTH,
  LITLEN_ROOT_BITS,
  LITLEN_TABLE,
  SPECIAL,
  loadCodes,
  type BlockCodes,
} from './tables.js';

const BAD_DISTANCE = 'invalid distance code';
const TOO_FAR = 'a match reaches before the start';
/** See "Kept instances" in docs/architecture.md. */
const KEPT: object[] = [];

/** Consumes a code, and returns its entry with the extra bits added to the value in its upper half. */
function readSymbol(reader: LsbReader, table: Int32Array, rootBits: number): number {
  let entry = table[reader.peek(rootBits)];
  if (entry & IN_SUBTABLE) {
    reader.position += rootBits;
    entry = table[(entry >> 16) + reader.peek((entry >> 8) & 15)];
  }
  return entry + ((reader.read(entry & 0xff) >> ((entry >> 8) & 15)) << 16);
}

/** The rest of a block's header: its codes, a stored block's length, or what is wrong. */
function readBlockHeader(reader: LsbReader, type: number, wide: boolean): BlockCodes | number | string {
  if (type === BLOCK_FIXED) return FIXED_CODES;
  if (type === BLOCK_DYNAMIC) return readDynamicHeader(reader, wide);
  if (type !== BLOCK_STORED) return 'invalid block type';
  reader.align();
  const length = reader.read(16);
  return reader.read(16) === (length ^ 0xffff) ? length : 'invalid stored block length';
}

/**
 * Decodes one DEFLATE stream, and leaves the input at the byte after it. It holds no bits between steps, only a
 * position in the input, so it never reads ahead, and an item that the input cuts short is read again when there is more.
 * @param wide The stream is Deflate64.
 * @param reach How many bytes before the stream's own a match may copy: the length of a preset dictionary.
 */
export function* inflate(input: Input, output: Output, reach = 0, wide = false): Steps {
  KEPT[0] ??= new LsbReader(NO_BYTES);
  const start = output.length - reach;
  /** How many bits of the byte at `input.pos` are used up. */
  let bitOffset = 0;
  const corrupt = (message: string): LzError => input.error('LZ_CORRUPT', message);

  const newReader = (): LsbReader => {
    const reader = new LsbReader(input.bytes, input.pos, input.end);
    reader.position += bitOffset;
    return reader;
  };

  /** Consumes what the reader has read. False, and nothing consumed, if the input was short. */
  const commit = (reader: LsbReader): boolean => {
    if (reader.overrun) return false;
    input.pos = reader.position >> 3;
    bitOffset = reader.position & 7;
    return true;
  };

  output.history = wide ? WINDOW_SIZE_64 : WINDOW_SIZE;
  for (let last = 0; !last;) {
    let reader = newReader();
    const header = reader.read(3);
    let block = readBlockHeader(reader, header >> 1, wide);
    if (!commit(reader)) {
      yield* input.need(input.available + 1);
      continue;
    }
    if (typeof block === 'string') throw corrupt(block);
    last = header & 1;

    if (typeof block === 'number') {
      while (block) {
        yield* input.need(1);
        const stored = input.take(Math.min(block, input.available));
        block -= stored.length;
        output.append(stored);
        yield 'output';
      }
      continue;
    }

    // The careful loop: a token at a time, able to pause anywhere, between runs of the fast one.
    for (;;) {
      if (!loadCodes(block, wide)) throw corrupt('invalid Huffman code lengths');
      bitOffset = decodeFast(input, bitOffset, output, Math.max(0, output.pos - (output.length - start)) | 0);
      if (bitOffset < 0) throw corrupt(bitOffset === BAD_DISTANCE_CODE ? BAD_DISTANCE : TOO_FAR);

      reader = newReader();
      const symbol = readSymbol(reader, LITLEN_TABLE, LITLEN_ROOT_BITS);
      const length = symbol & SPECIAL ? symbol & LONG_LENGTH && MIN_MATCH + reader.read(16) : Math.max(0, symbol >> 16);
      const distanceSymbol = length && readSymbol(reader, DISTANCE_TABLE, DISTANCE_ROOT_BITS);
      let distance = distanceSymbol >>> 16;
      if (distance && distanceSymbol & SPECIAL) distance += reader.read(FAR_EXTRA_BITS);
      if (!commit(reader)) {
        yield* input.need(input.available + 1);
        continue;
      }
      if (symbol & SPECIAL && !length) {
        if (symbol & BLOCK_END) break;
        throw corrupt('invalid literal or length code');
      }
      if (length && !distance) throw corrupt(BAD_DISTANCE);
      if (distance > output.length - start) throw corrupt(TOO_FAR);
      for (let left = length || 1; left > 0; left--) {
        if (output.pos === output.end) yield* output.makeRoom(1);
        output.bytes[output.pos] = length ? output.bytes[output.pos - distance] : symbol >> 16;
        output.pos++;
      }
    }
  }
  if (bitOffset) input.pos++;
}

/** Puts the useful end of a dictionary before the output, and returns the `reach` for `inflate`. */
export function presetDictionary(output: Output, dictionary: Uint8Array | undefined): number {
  if (dictionary) output.preset(dictionary.subarray(-WINDOW_SIZE));
  return dictionary?.length ?? 0;
}
