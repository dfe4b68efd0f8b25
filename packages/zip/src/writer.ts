import {
  LzError,
  NO_BYTES,
  concatBytes,
  crc32,
  readAll,
  resolveOptions,
  textOrBytes,
  type Bytes,
  type Codec,
} from '@lz/core/internal';
import {
  chunksOfData,
  isWholeData,
  listOfEntries,
  toReadable,
  type StreamedData,
  type WholeData,
} from '@lz/core/internal/archive';
import { compress, createCompressor } from '@lz/deflate';
import { METHOD_NUMBERS, OVERFLOW, type CodecOptions } from './format.js';
import { EntryRecords, directoryOf, encodeText, type EntryFacts } from './records.js';

/** How to compress: for the whole archive, or for one entry. */
export interface MethodOptions {
  /** Default `'deflate'`. Data that is all there and does not shrink is stored. */
  method?: 'store' | 'deflate' | 'deflate64' | 'bzip2';
  /** In the range of the method's codec, which also has the default. */
  level?: number;
}

/** A file, folder or link to write. */
export interface ZipInput<Data = WholeData> extends EntryFacts, MethodOptions {
  /** Text is written as UTF-8. Default: none. */
  data?: Data;
  /** Of streamed data, if it is known. Otherwise the entry is marked as ZIP64, in case it needs that. */
  size?: number;
}

/** The options of `zip`, `zipChunks` and `zipStream`. */
export interface ZipOptions extends MethodOptions, CodecOptions {
  /** The archive's own, of up to 65,535 bytes. */
  comment?: string;
}

const METHOD = { method: { type: 'choice', values: ['store', 'deflate', 'deflate64', 'bzip2'] } } as const;

/** Streamed data that claims less than this fits 32-bit sizes even if it grows. */
const SURELY_NARROW = 0xf0000000;

class ZipWriter {
  private readonly options: ZipOptions;
  private readonly comment: Uint8Array;
  private readonly directory: Bytes[] = [];
  private offset = 0;

  constructor(options: ZipOptions = {}) {
    this.options = options;
    this.comment = encodeText(resolveOptions({ comment: { type: 'string', default: '' } }, options).comment, 'comment');
  }

  /** The header, and the payload, which may be the caller's own bytes. */
  whole(input: ZipInput): [Bytes, Uint8Array] {
    const records = new EntryRecords(input);
    const data = records.isFolder ? NO_BYTES : textOrBytes(input.data ?? NO_BYTES, 'data');
    const packed = this.codecFor(input, records)?.compress(data, { level: input.level ?? this.options.level });
    const payload = packed && packed.length < data.length && input.type !== 'link' ? packed : data;
    if (payload === data) records.method = METHOD_NUMBERS.store;
    records.crc = crc32(data);
    records.compressedSize = payload.length;
    records.size = data.length;
    records.wide = data.length >= OVERFLOW;
    const header = records.header();
    this.record(records, header.length);
    return [header, payload];
  }

  async *streamed(input: ZipInput<StreamedData>, data: StreamedData): AsyncGenerator<Bytes> {
    const records = new EntryRecords(input);
    const coder = this.codecFor(input, records)?.createCompressor({ level: input.level ?? this.options.level });
    records.streamed = true;
    records.wide = (input.size ?? (data as Partial<Blob>).size ?? Infinity) >= SURELY_NARROW;
    const header = records.header();
    yield header;
    function* counted(pieces: Iterable<Bytes>): Generator<Bytes> {
      for (const piece of pieces) {
        records.compressedSize += piece.length;
        yield piece;
      }
    }
    for await (const chunk of chunksOfData(data)) {
      records.crc = crc32(chunk, records.crc);
      records.size += chunk.length;
      coder?.write(chunk);
      yield* counted(coder ? readAll(coder) : [chunk.slice()]);
    }
    coder?.end();
    if (coder) yield* counted(readAll(coder));
    if (!records.wide && Math.max(records.size, records.compressedSize) >= OVERFLOW) {
      throw new LzError('LZ_LIMIT', `${input.name} has passed 4 GiB, far beyond the size given for it`, records.size);
    }
    const descriptor = records.descriptor();
    this.record(records, header.length + descriptor.length);
    yield descriptor;
  }

  finish(): Bytes {
    return directoryOf(this.directory, this.offset, this.comment);
  }

  private record(records: EntryRecords, overhead: number): void {
    this.directory.push(records.central(this.offset));
    this.offset += overhead + records.compressedSize;
  }

  private codecFor(
    input: MethodOptions,
    records: EntryRecords,
  ): Pick<Codec, 'compress' | 'createCompressor'> | undefined {
    const { method = 'deflate' } = resolveOptions(METHOD, input.method === undefined ? this.options : input);
    const codec =
      method === 'deflate'
        ? { compress, createCompressor }
        : this.options.codecs?.find(({ info }) => info.name === method);
    if (!codec && method !== 'store') throw new TypeError(`codecs must have the codec of the method ${method}`);
    records.method = METHOD_NUMBERS[method];
    return codec;
  }
}

/**
 * Makes an archive of entries, or of an object from names to data.
 * @example
 * const archive = zip({ 'a.txt': 'some text' }, { level: 9 });
 */
export function zip(entries: Iterable<ZipInput> | Record<string, WholeData>, options?: ZipOptions): Bytes {
  const writer = new ZipWriter(options);
  const pieces = Array.from(listOfEntries(entries), (entry) => writer.whole(entry)).flat();
  return concatBytes([...pieces, writer.finish()]);
}

type StreamedEntries = Iterable<ZipInput<StreamedData>> | AsyncIterable<ZipInput<StreamedData>>;

/**
 * Makes an archive piece by piece. Only the directory is held in memory.
 * @example
 * await writeFile('a.zip', zipChunks([{ name: 'a.txt', data: createReadStream('a.txt') }]));
 */
export async function* zipChunks(entries: StreamedEntries, options?: ZipOptions): AsyncGenerator<Bytes> {
  const writer = new ZipWriter(options);
  for await (const entry of entries) {
    if (entry.data === undefined || isWholeData(entry.data)) yield concatBytes(writer.whole(entry as ZipInput));
    else yield* writer.streamed(entry, entry.data);
  }
  yield writer.finish();
}

/**
 * The pieces of `zipChunks`, as a web stream.
 * @example
 * const response = new Response(zipStream([{ name: 'a.txt', data: blob }]));
 */
export const zipStream = (entries: StreamedEntries, options?: ZipOptions): ReadableStream<Bytes> =>
  toReadable(zipChunks(entries, options));
