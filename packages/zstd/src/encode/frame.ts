/** Writes one frame (§3.1.1). */
import { appendPieces, awaitBlock, checkInputLength, keepAlive } from '@lz/core/internal';
import type { Bytes, Flushes, Input, Machine, Output, Steps } from '@lz/core/internal';
import { CHECKSUM_LENGTH, SPARE_LENGTH } from '../format.js';
import { numberBytes, writeFrameHeader } from '../frame-header.js';
import { Xxh64 } from '../xxh64/hash.js';
import { BlockEncoder, maxBlockLengthOf, searchFor } from './encoder.js';
import { settingsOf, type Settings, type ZstdOptions } from './options.js';
import { SHARED, Workspace, isSmall } from './workspace.js';

/**
 * An input of up to this length gets tables that are cut down to it, so a stream waits for that much. A longer one's size
 * changes nothing but the header, whether it is known or not.
 */
export const SHORT_LENGTH = 1 << 20;

/** A stream that is not told its length holds its blocks back for this much input, and states the size if it ends by then. */
export const SIZED_LENGTH = 1 << 22;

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
  const told = inputLength ?? (output.pauses ? undefined : input.written);
  const start = yield* awaitBlock(input, flushes, told === undefined ? SHORT_LENGTH : 0);
  const known = told ?? (start.isLast ? start.length : Infinity);
  const planned = known <= SHORT_LENGTH ? known : Infinity;
  const search = searchFor(settings.search, history.length + planned);
  const maxBlockLength = maxBlockLengthOf(search);
  const pauses = output.pauses && !(start.isLast && start.length <= maxBlockLength);
  const workspace = (): Workspace => (isSmall(search) && !pauses ? SHARED.workspace : new Workspace());
  const past = { history, inheritance: dictionary.head, owner: dictionary.content.buffer };
  const blocks = new BlockEncoder(search, past, planned, { pauses, flushes: start.isFlushed, workspace });
  const hash = settings.checksum ? new Xxh64() : undefined;

  /** What waits for the header. */
  let held: Uint8Array[] | undefined = known < Infinity ? undefined : [];
  const write = (bytes: Uint8Array): void => void (held ? held.push(bytes.slice()) : output.append(bytes));
  if (!held) output.append(headerOf(settings, known));

  for (;;) {
    const { length, isLast, isFlushed } = yield* awaitBlock(input, flushes, maxBlockLength);
    const block = input.take(length);
    checkInputLength(inputLength, input.offset, isLast);
    hash?.add(block);
    if (length > 0 || isLast) blocks.encode(block, isLast, write);
    if (held && (isLast || isFlushed || input.offset >= SIZED_LENGTH)) {
      yield* appendPieces(output, [headerOf(settings, isLast ? input.offset : undefined), ...held]);
      held = undefined;
    }
    if (isLast) break;
    if (isFlushed) flushes!.take();
    yield 'output';
  }
  blocks.release();
  output.append(trailerOf(hash));
}

export function encoder(options: ZstdOptions | undefined, flushes?: Flushes): Machine {
  const settings = settingsOf(options);
  const { content } = settings.dictionary;
  return (input, output) => writeFrame(input, output, settings, output.pauses ? content.slice() : content, flushes);
}
