/** Reads LZ4 files: ordinary, legacy and skippable frames, in any order. */
import { NO_BYTES, keepAlive, noChecksum, readFrames } from '@lz/core/internal';
import type { Decoder, DecompressOptions, Input, Output, Steps } from '@lz/core/internal';
import { dictionaryOf, type DictionaryOptions } from '../dictionary.js';
import {
  CLASS_SHIFT,
  FIRST_CLASS,
  HAS_BLOCK_CHECKSUMS,
  HAS_CHECKSUM,
  HAS_DICTIONARY_ID,
  HAS_SIZE,
  INDEPENDENT,
  LAST_CLASS,
  LEGACY_BLOCK_SIZE,
  MAX_DISTANCE,
  RESERVED_FLAG,
  SIZE_LENGTH,
  STORED,
  VERSION,
  VERSION_MASK,
  WORD_LENGTH,
  blockSizeOf,
  maxBlockLength,
} from '../format.js';
import { LEGACY_MAGIC, LZ4_NAME, magicOf } from '../identity.js';
import { Xxh32, descriptorCheck, xxh32 } from '../xxh32.js';
import { copyLiterals, decodeBlock } from './block.js';

/** The decompressor's options. */
export interface Lz4DecompressOptions extends DecompressOptions, DictionaryOptions {}

interface Descriptor {
  flags: number;
  blockSize: number;
  /** `Infinity` if it is not stated. */
  size: number;
}

function* readDescriptor(input: Input, dictionary: Uint8Array): Steps<Descriptor> {
  yield* input.need(2);
  const flags = input.bytes[input.pos];
  const sizeClass = input.bytes[input.pos + 1] / (1 << CLASS_SHIFT);
  if (
    (flags & (VERSION_MASK | RESERVED_FLAG)) !== VERSION ||
    !Number.isInteger(sizeClass) ||
    sizeClass < FIRST_CLASS ||
    sizeClass > LAST_CLASS
  )
    throw input.error('LZ_UNSUPPORTED', 'unknown LZ4 version, flag or block size');
  const length = 2 + (flags & HAS_SIZE ? SIZE_LENGTH : 0) + (flags & HAS_DICTIONARY_ID ? WORD_LENGTH : 0);
  yield* input.need(length + 1);
  const { bytes, view, pos } = input;
  if (bytes[pos + length] !== descriptorCheck(bytes.subarray(pos, pos + length)))
    throw input.error('LZ_CHECKSUM', 'the header does not match its checksum');
  // The format does not say how an ID follows from a dictionary, so only a missing one can be told.
  if (flags & HAS_DICTIONARY_ID && dictionary.length === 0)
    throw input.error(
      'LZ_DICTIONARY',
      `the data needs the dictionary with the ID ${view.getUint32(pos + length - WORD_LENGTH, true)}`,
    );
  input.pos += length + 1;
  const size =
    flags & HAS_SIZE ? view.getUint32(pos + 2, true) + view.getUint32(pos + 2 + WORD_LENGTH, true) * 2 ** 32 : Infinity;
  return { flags, blockSize: blockSizeOf(sizeClass), size };
}

function* readWord(input: Input): Steps<number> {
  yield* input.need(WORD_LENGTH);
  return input.view.getUint32((input.pos += WORD_LENGTH) - WORD_LENGTH, true);
}

function* readFrame(input: Input, output: Output, dictionary: Uint8Array): Steps {
  const { flags, blockSize, size } = yield* readDescriptor(input, dictionary);
  const start = output.length;
  const hash = flags & HAS_CHECKSUM ? new Xxh32() : undefined;
  output.startChecksum(hash?.asChecksum() ?? noChecksum, 0);
  if (start === 0 && size < Infinity) output.sizeHint = size;

  for (let word; (word = yield* readWord(input)) !== 0;) {
    const length = word % STORED;
    const outputEnd = Math.min(output.length + blockSize, start + size);
    if (length > (word < STORED ? blockSize : outputEnd - output.length))
      throw input.error('LZ_CORRUPT', 'invalid block size');
    if (flags & HAS_BLOCK_CHECKSUMS) {
      yield* input.need(length + WORD_LENGTH);
      const end = input.pos + length;
      if (xxh32(input.bytes.subarray(input.pos, end)) !== input.view.getUint32(end, true))
        throw input.error('LZ_CHECKSUM', 'a block does not match its checksum');
    }
    const historyStart = flags & INDEPENDENT ? output.length : start;
    yield* word < STORED
      ? decodeBlock(input, output, { inputEnd: input.offset + length, outputEnd, historyStart, dictionary })
      : copyLiterals(input, output, length);
    if (flags & HAS_BLOCK_CHECKSUMS) yield* readWord(input);
    output.currentChecksum();
  }

  if (size < Infinity && output.length - start < size)
    throw input.error('LZ_CORRUPT', 'the data is shorter than its stated size');
  if (hash && (yield* readWord(input)) !== hash.digest())
    throw input.error('LZ_CHECKSUM', 'the data does not match its checksum');
}

/** It has only blocks, each behind its length. It ends with the input, or where no block could be so long: at a magic. */
function* readLegacyFrame(input: Input, output: Output): Steps {
  output.startChecksum(noChecksum, 0);
  // Linux puts the data's size after the last block.
  const isOver = (): boolean => input.ignoreTrailing && output.length === output.exactLength;
  while (!isOver() && (yield* input.has(WORD_LENGTH))) {
    const length = input.view.getUint32(input.pos, true);
    if (length === 0 || length > maxBlockLength(LEGACY_BLOCK_SIZE)) return;
    input.pos += WORD_LENGTH;
    yield* decodeBlock(input, output, {
      inputEnd: input.offset + length,
      outputEnd: output.length + LEGACY_BLOCK_SIZE,
      historyStart: output.length,
      dictionary: NO_BYTES,
    });
  }
  // These bytes may be the start of a length.
  if (!isOver() && input.available > 0) throw input.truncated();
}

const idleHash = (): object => new Xxh32();

export const frameDecoder: Decoder<Lz4DecompressOptions> = {
  format: LZ4_NAME,
  open(options) {
    const given = dictionaryOf(options);
    return (input, output) => {
      keepAlive(idleHash);
      const dictionary = output.pauses ? given.slice() : given;
      output.history = MAX_DISTANCE;
      return readFrames(input, LZ4_NAME, magicOf, () =>
        input.take(WORD_LENGTH)[0] === LEGACY_MAGIC[0]
          ? readLegacyFrame(input, output)
          : readFrame(input, output, dictionary),
      );
    };
  },
};
