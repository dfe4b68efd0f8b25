/** Writes one frame (§3.1.1). */
import { awaitBlock, checkInputLength, keepAlive } from '@lz/core/internal';
import type { Bytes, Flushes, Input, Machine, Output, Steps } from '@lz/core/internal';
import { CHECKSUM_LENGTH, SPARE_LENGTH } from '../format.js';
import { numberBytes, writeFrameHeader } from '../frame-header.js';
import { Xxh64 } from '../xxh64/hash.js';
import { BlockEncoder, maxBlockLengthOf, searchFor } from './encoder.js';
import { settingsOf, type Settings, type ZstdOptions } from './options.js';
import { SHARED, Workspace, isSmall } from './workspace.js';

/**
 * The header waits for this much input, and has the size of one that ends by then. It does so in a one-shot call too,
 * which must give the bytes of a stream.
 */
export const SIZED_LENGTH = 1 << 20;

export function headerOf({ search, checksum, dictionary }: Settings, size: number | undefined): Bytes {
  return writeFrameHeader({
    windowSize: 1 << search.windowBits,
    dictionaryId: dictionary.head.id,
    size,
    hasChecksum: checksum,
  });
}

export const trailerOf = (hash: Xxh64 | undefined): Bytes =>
  Uint8Array.from(hash ? numberBytes(hash.digest(), CHECKSUM_LENGTH) : []);

const idleParts = (): object => [new Workspace(), new Xxh64()];

/** @param history The dictionary's content, where it stays as it is. */
function* writeFrame(input: Input, output: Output, settings: Settings, history: Uint8Array, flushes?: Flushes): Steps {
  const { dictionary, inputLength } = settings;
  keepAlive(idleParts);
  output.spareLength = SPARE_LENGTH;
  const start = yield* awaitBlock(input, flushes, inputLength === undefined ? SIZED_LENGTH : 0);
  const size = inputLength ?? (start.isLast ? start.length : undefined);
  const search = searchFor(settings.search, history.length + (size ?? Infinity));
  const maxBlockLength = maxBlockLengthOf(search);
  const mayShare = isSmall(search) && (!output.pauses || (start.isLast && start.length <= maxBlockLength));
  const past = { history, inheritance: dictionary.head, owner: dictionary.content.buffer };
  const blocks = new BlockEncoder(search, past, size ?? Infinity, mayShare ? SHARED.workspace : new Workspace());
  const hash = settings.checksum ? new Xxh64() : undefined;
  output.append(headerOf(settings, size));

  for (;;) {
    const { length, isLast, isFlushed } = yield* awaitBlock(input, flushes, maxBlockLength);
    const block = input.take(length);
    checkInputLength(inputLength, input.offset, isLast);
    hash?.add(block);
    if (length > 0 || isLast) blocks.encode(block, isLast, output);
    if (isLast) break;
    if (isFlushed) flushes!.take();
    yield 'output';
  }
  output.append(trailerOf(hash));
}

export function encoder(options: ZstdOptions | undefined, flushes?: Flushes): Machine {
  const settings = settingsOf(options);
  const { content } = settings.dictionary;
  return (input, output) => writeFrame(input, output, settings, output.pauses ? content.slice() : content, flushes);
}
