/** Writes an entry whose data comes in chunks, or is too long to compress without a pause. */
import { LzError, readAll, type Bytes, type Compressor } from '@lz/core/internal';
import type { EntryData } from '@lz/core/internal/archive';
import { pace } from '@lz/core/internal/async';
import { crc32 } from '@lz/deflate/internal';
import { METHOD_NUMBERS, OVERFLOW } from './format.js';
import { DEFLATE, type Plan, type ZipWriter } from './writer.js';

/** So much of a stream is held to learn its size and CRC, if it is to be stored. */
const MAX_HELD = 4 << 20;

type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** The size and CRC of what has passed. */
class Tally {
  size = 0;
  crc = 0;

  add(chunk: Uint8Array): void {
    this.size += chunk.length;
    this.crc = crc32(chunk, this.crc);
  }
}

async function* compressed(chunks: Chunks, coder: Compressor, tally: Tally): AsyncGenerator<Bytes> {
  for await (const chunk of chunks) {
    tally.add(chunk);
    coder.write(chunk);
    yield* readAll(coder);
  }
  coder.end();
  yield* readAll(coder);
}

/** The sizes follow the data, in a descriptor. */
async function* writeDescribed(writer: ZipWriter, plan: Plan, chunks: Chunks, size: number): AsyncGenerator<Bytes> {
  const { records, codec, options } = plan;
  const coder = codec!.createCompressor(options);
  records.streamed = true;
  records.wide = size > OVERFLOW;
  const header = records.header();
  const overhead = header.length;
  yield header;
  const tally = new Tally();
  for await (const piece of compressed(chunks, coder, tally)) {
    records.compressedSize += piece.length;
    yield piece;
  }
  records.size = tally.size;
  records.crc = tally.crc;
  const descriptor = records.descriptor();
  writer.record(records, overhead + descriptor.length);
  yield descriptor;
}

/** The bytes of `ZipWriter.whole`, for data that can be read again: once for the header, and again if it is stored. */
async function* writeKnown(writer: ZipWriter, plan: Plan, data: EntryData, name: string): AsyncGenerator<Bytes> {
  const { records, codec, options } = plan;
  const first = new Tally();
  const pieces: Bytes[] = [];
  let packedSize = codec ? 0 : Infinity;
  if (codec) {
    for await (const piece of compressed(data.chunks(), codec.createCompressor(options), first)) {
      packedSize += piece.length;
      pieces.push(piece);
      await pace();
    }
  } else {
    for await (const chunk of data.chunks()) first.add(chunk);
  }
  yield writer.headerOfKnown(records, first.size, first.crc, Math.min(packedSize, first.size));
  if (packedSize < first.size) return yield* pieces;

  pieces.length = 0;
  const second = new Tally();
  for await (const chunk of data.chunks()) {
    second.add(chunk);
    yield chunk.slice();
  }
  if (second.size !== first.size || second.crc !== first.crc)
    throw new LzError('LZ_CHECKSUM', `${name} changed while it was read`, second.size);
}

/**
 * A forward reader finds no end to stored data with a descriptor, and Java refuses it. So a stream that is too long to
 * hold goes into the stored blocks of DEFLATE, which are as quick to write and read.
 */
async function* writeStoredStream(writer: ZipWriter, plan: Plan, data: EntryData): AsyncGenerator<Bytes> {
  const chunks = data.chunks();
  const held: Bytes[] = [];
  const tally = new Tally();
  while (tally.size <= MAX_HELD) {
    const next = await chunks.next();
    if (next.done) {
      yield writer.headerOfKnown(plan.records, tally.size, tally.crc, tally.size);
      return yield* held;
    }
    tally.add(next.value);
    held.push(next.value.slice());
  }
  async function* all(): AsyncGenerator<Uint8Array> {
    yield* held.splice(0);
    yield* chunks;
  }
  plan.records.method = METHOD_NUMBERS.deflate;
  yield* writeDescribed(writer, { ...plan, codec: DEFLATE, options: { level: 0 } }, all(), data.size);
}

export function writeStreamed(writer: ZipWriter, plan: Plan, data: EntryData, name: string): AsyncGenerator<Bytes> {
  if (data.whole || (!plan.codec && data.isRepeatable)) return writeKnown(writer, plan, data, name);
  return plan.codec ? writeDescribed(writer, plan, data.chunks(), data.size) : writeStoredStream(writer, plan, data);
}
