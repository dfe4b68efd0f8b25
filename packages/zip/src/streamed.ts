/** Writes an entry whose data comes in chunks, or is too long to compress without a pause. */
import type { EntryData } from '@lz/container/internal';
import { LzError, NO_BYTES, concatBytes, pace, readAll, type Bytes } from '@lz/core/internal';
import { crc32 } from '@lz/deflate/internal';
import type { Encryptor } from './cipher.js';
import { FLAG_DESCRIPTOR, OVERFLOW } from './format.js';
import { DEFLATE } from './method-choice.js';
import { METHODS, methodNumbered } from './methods.js';
import { setMethod } from './new-record.js';
import { settle, type Plan, type ZipWriter } from './writer.js';

/** So much of a stream is held to learn its size and CRC, if it is to be stored. */
export const MAX_HELD = 4 << 20;

type Chunks<Chunk = Uint8Array> = AsyncIterable<Chunk> | Iterable<Chunk>;

/** The size and CRC of what has passed. */
interface Tally {
  size: number;
  crc32: number;
}

function add(tally: Tally, chunk: Uint8Array): void {
  tally.size += chunk.length;
  tally.crc32 = crc32(chunk, tally.crc32);
}

async function* tallied(chunks: Chunks, tally: Tally): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunks) {
    add(tally, chunk);
    yield chunk;
  }
}

async function* compressed({ codec, options, hooks }: Plan, chunks: Chunks, tally: Tally): AsyncGenerator<Bytes> {
  if (hooks?.compressChunks) {
    yield* hooks.compressChunks(tallied(chunks, tally));
    return;
  }
  const coder = codec!.createCompressor(options);
  for await (const chunk of chunks) {
    add(tally, chunk);
    coder.write(chunk);
    yield* readAll(coder);
  }
  coder.end();
  yield* readAll(coder);
}

async function* copied(chunks: Chunks, tally?: Tally): AsyncGenerator<Bytes> {
  for await (const chunk of chunks) {
    if (tally) add(tally, chunk);
    yield chunk.slice();
  }
}

/** Says that the sizes follow the data, in a descriptor. @param size Of the data, or 0 if that is not known. */
export function describeLater({ record }: Plan, size: number): void {
  record.flags |= FLAG_DESCRIPTOR;
  record.isWide = size > OVERFLOW || METHODS[methodNumbered(record.method).method]!.writing!.needsWideDescriptor;
}

/** The bytes of `ZipWriter.whole`, for data that can be read again: once for the header, and again if it is stored. */
async function payloadOfKnown(plan: Plan, data: EntryData, name: string): Promise<Chunks<Bytes>> {
  const first = { size: 0, crc32: 0 };
  const pieces: Bytes[] = [];
  let packedSize = plan.codec ? 0 : Infinity;
  if (plan.codec) {
    for await (const piece of compressed(plan, data.chunks(), first)) {
      packedSize += piece.length;
      pieces.push(piece);
      await pace();
    }
  } else {
    for await (const chunk of data.chunks()) add(first, chunk);
  }
  settle(plan.record, first.size, first.crc32, Math.min(packedSize, first.size));
  if (packedSize < first.size) return pieces;

  pieces.length = 0;
  return (async function* () {
    const second = { size: 0, crc32: 0 };
    yield* copied(data.chunks(), second);
    if (second.size === first.size && second.crc32 === first.crc32) return;
    if (plan.hooks?.onChange) return plan.hooks.onChange();
    throw new LzError('LZ_CHECKSUM', 'it changed while it was read', second.size, { entry: name });
  })();
}

/**
 * A stream of up to `maxHeld` bytes is held, and stored. A longer one has a descriptor. A forward reader finds no end to
 * stored data with one, and Java refuses it, so that goes into the stored blocks of DEFLATE, which are as quick.
 */
async function payloadOfStream(plan: Plan, data: EntryData, maxHeld: number): Promise<Chunks<Bytes>> {
  const { record } = plan;
  const tally = { size: 0, crc32: 0 };
  const chunks = data.chunks();
  const held: Bytes[] = [];
  while (tally.size <= maxHeld) {
    const next = await chunks.next();
    if (next.done) {
      settle(record, tally.size, tally.crc32, tally.size);
      return held;
    }
    add(tally, next.value);
    held.push(next.value.slice());
  }
  async function* all(): AsyncGenerator<Uint8Array> {
    yield* held.splice(0);
    yield* chunks;
  }
  if (!plan.codec) setMethod(record, 'deflate');
  describeLater(plan, data.size);
  return compressed(plan.codec ? plan : { record, codec: DEFLATE, options: { level: 0 } }, all(), record);
}

/** Settles the record, as far as can be done before the payload is written. */
function payloadOf(plan: Plan, data: EntryData, name: string): Chunks<Bytes> | Promise<Chunks<Bytes>> {
  const { codec } = plan;
  if (plan.raw) return plan.raw.isLent ? (data.chunks() as Chunks<Bytes>) : copied(data.chunks());
  if (data.whole || (!codec && data.isRepeatable)) return payloadOfKnown(plan, data, name);
  // 7-Zip refuses an empty stream of some methods. DEFLATE's header need not wait for the data.
  return payloadOfStream(plan, data, !codec ? MAX_HELD : codec === DEFLATE ? -1 : 0);
}

export async function* writeStreamed(
  writer: ZipWriter,
  plan: Plan,
  data: EntryData,
  name: string,
  encryptor: Encryptor | undefined,
): AsyncGenerator<Bytes> {
  const { record } = plan;
  const payload = await payloadOf(plan, data, name);
  yield writer.open(plan);
  record.compressedSize = 0;
  for await (const piece of payload) {
    const sealed = encryptor?.update(piece) ?? piece;
    record.compressedSize += sealed.length;
    yield sealed;
  }
  const last = encryptor?.update(NO_BYTES, true) ?? NO_BYTES;
  record.compressedSize += last.length;
  const trailer = concatBytes([last, writer.close(plan)]);
  if (trailer.length > 0) yield trailer;
}
