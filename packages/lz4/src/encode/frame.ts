/** Writes one frame. */
import { awaitBlock, checkInputLength, optionError, resolveOptions, viewOf } from '@lz/core/internal';
import type { Flushes, Input, Machine, OptionSpecs, Output, Settings, Steps } from '@lz/core/internal';
import { dictionaryOf, type DictionaryOptions } from '../dictionary.js';
import {
  CLASS_SHIFT,
  FIRST_CLASS,
  HAS_BLOCK_CHECKSUMS,
  HAS_CHECKSUM,
  HAS_SIZE,
  INDEPENDENT,
  STORED,
  VERSION,
  WORD_LENGTH,
  blockSizeOf,
} from '../format.js';
import { LZ4_MAGIC } from '../identity.js';
import { Xxh32, descriptorCheck, xxh32 } from '../xxh32.js';
import { LEVEL_OPTION } from './block.js';
import { History, MAX_BLOCK_SIZE } from './history.js';

/** The compressor's options. */
export interface Lz4Options extends DictionaryOptions {
  /** From 1, the fast method, to 12. The others search as LZ4-HC does. Default 1. */
  level?: number;
  /** The data in a block, from 64 KiB to 4 MiB. Default 1 MiB. */
  blockSize?: number;
  /** Matches may reach into earlier blocks, which some decoders do not allow. Default false. */
  linked?: boolean;
  /** Ends the frame with a checksum of the data. Default true. */
  checksum?: boolean;
  /** Ends each block with a checksum of itself. Default false. */
  blockChecksum?: boolean;
  /** Puts the data's length in the header. A stream that is not told `inputLength` must then wait for its end. Default false. */
  contentSize?: boolean;
  /** The input's length, for `contentSize`. */
  inputLength?: number;
}

export const OPTIONS = /* @__PURE__ */ (() =>
  ({
    ...LEVEL_OPTION,
    blockSize: {
      type: 'integer',
      min: 1 << 16,
      max: MAX_BLOCK_SIZE,
      default: 1 << 20,
      description: 'the data in a block',
    },
    linked: { type: 'boolean', default: false, description: 'matches may reach into earlier blocks' },
    checksum: { type: 'boolean', default: true, description: 'end with a checksum of the data' },
    blockChecksum: { type: 'boolean', default: false, description: 'end each block with a checksum' },
    contentSize: { type: 'boolean', default: false, description: "put the data's length in the header" },
    inputLength: {
      type: 'integer',
      min: 0,
      max: 0x1f_ffff_ffff_ffff,
      description: 'lets output start before the input ends',
    },
  }) as const satisfies OptionSpecs)();

type FrameSettings = Settings<typeof OPTIONS>;

function wordsOf(...values: number[]): Uint8Array {
  const bytes = new Uint8Array(WORD_LENGTH * values.length);
  values.forEach((value, index) => viewOf(bytes).setUint32(WORD_LENGTH * index, value, true));
  return bytes;
}

/** @param longestBlock A decoder may take memory by the header, so it claims no more than this needs. */
function headerOf(
  { linked, checksum, blockChecksum }: FrameSettings,
  longestBlock: number,
  size: number | undefined,
): Uint8Array {
  let sizeClass = FIRST_CLASS;
  while (blockSizeOf(sizeClass) < longestBlock) sizeClass++;
  const descriptor = Uint8Array.of(
    VERSION |
      (linked ? 0 : INDEPENDENT) |
      (blockChecksum ? HAS_BLOCK_CHECKSUMS : 0) |
      (size === undefined ? 0 : HAS_SIZE) |
      (checksum ? HAS_CHECKSUM : 0),
    sizeClass << CLASS_SHIFT,
    ...(size === undefined ? [] : wordsOf(size, size / 2 ** 32)),
  );
  return Uint8Array.of(...LZ4_MAGIC, ...descriptor, descriptorCheck(descriptor));
}

/** The most that a stream holds back for its size. */
const MAX_HELD = 1 << 30;

function* awaitEnd(input: Input, flushes: Flushes): Steps {
  for (;;) {
    if (flushes.nextOffset < Infinity)
      throw optionError(TypeError, 'inputLength', 'is needed for flush() with contentSize');
    if (input.closed) return;
    if (input.written > MAX_HELD)
      throw optionError(RangeError, 'inputLength', 'is needed for a stream of more than 1 GiB with contentSize');
    if (!input.advance()) yield 'input';
  }
}

function* writeFrame(
  input: Input,
  output: Output,
  settings: FrameSettings,
  dictionary: Uint8Array,
  flushes?: Flushes,
): Steps {
  const { level, blockSize, linked, blockChecksum, contentSize } = settings;
  if (contentSize && settings.inputLength === undefined && flushes) yield* awaitEnd(input, flushes);
  const size = contentSize ? (settings.inputLength ?? input.written) : undefined;
  const first = yield* awaitBlock(input, flushes, blockSize);
  output.append(headerOf(settings, first.isLast ? first.length : blockSize, size));
  const hash = settings.checksum ? new Xxh32() : undefined;
  const history = new History(dictionary, level, linked);

  for (;;) {
    const { length, isLast, isFlushed } = yield* awaitBlock(input, flushes, blockSize);
    const data = input.take(length);
    checkInputLength(size, input.offset, isLast);
    if (length > 0) {
      hash?.add(data);
      const packed = history.encode(data, isFlushed, isLast);
      const block = packed.length < length ? packed : data;
      output.append(wordsOf(block === data ? STORED + length : block.length));
      output.append(block);
      if (blockChecksum) output.append(wordsOf(xxh32(block)));
    }
    if (isLast) break;
    if (isFlushed) flushes!.take();
    yield 'output';
  }
  output.append(hash ? wordsOf(0, hash.digest()) : wordsOf(0));
}

export function frameEncoder(options: Lz4Options | undefined, flushes?: Flushes): Machine {
  const settings = resolveOptions(OPTIONS, options);
  const dictionary = dictionaryOf(options);
  return (input, output) =>
    writeFrame(input, output, settings, output.pauses ? dictionary.slice() : dictionary, flushes);
}
