/** Lays entries out one after another, and remembers them for the directory. */
import { resolveOptions, type Bytes, type Codec } from '@lz/core/internal';
import type { WholeData } from '@lz/core/internal/archive';
import { compress, createCompressor } from '@lz/deflate';
import { crc32 } from '@lz/deflate/internal';
import { codecsOf, type CodecOptions } from './codecs.js';
import { METHOD_NUMBERS, OVERFLOW } from './format.js';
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
  /** Of streamed data, if it is known. Less is `LZ_TRUNCATED`. */
  size?: number;
}

/** The options of `zip`, `zipChunks` and `zipStream`. */
export interface ZipOptions extends MethodOptions, CodecOptions {
  /** The archive's own, of up to 65,535 bytes. */
  comment?: string;
  /** Writes DOS times by the local clock, as other programs do. By default they are UTC, and the same in every zone. */
  localTime?: boolean;
}

const METHOD = { method: { type: 'choice', values: ['store', 'deflate', 'deflate64', 'bzip2'] } } as const;
const OPTIONS = { comment: { type: 'string', default: '' }, localTime: { type: 'boolean', default: false } } as const;

/** EPUB and OpenDocument files are told by this first entry, whose data must be stored and start at byte 38. */
const MEDIA_TYPE_ENTRY = 'mimetype';

type Compressing = Pick<Codec, 'compress' | 'createCompressor'>;

export const DEFLATE: Compressing = { compress, createCompressor };

/** An entry whose method is settled. */
export interface Plan {
  records: EntryRecords;
  /** Undefined to store. */
  codec: Compressing | undefined;
  options: { level?: number };
}

export class ZipWriter {
  private readonly options: ZipOptions | undefined;
  private readonly codecs: readonly Codec[];
  private readonly comment: Uint8Array;
  private readonly localTime: boolean;
  private readonly directory: Bytes[] = [];
  private offset = 0;

  constructor(options: ZipOptions | undefined) {
    const { comment, localTime } = resolveOptions(OPTIONS, options);
    this.options = options;
    this.codecs = codecsOf(options);
    this.comment = encodeText(comment, 'comment');
    this.localTime = localTime;
  }

  plan(input: ZipInput<unknown>): Plan {
    const records = new EntryRecords(input, this.localTime);
    const isMediaType = this.offset === 0 && input.name === MEDIA_TYPE_ENTRY;
    const inherited = isMediaType ? { method: 'store' } : this.options;
    const { method = 'deflate' } = resolveOptions(METHOD, input.method === undefined ? inherited : input);
    const codec = method === 'deflate' ? DEFLATE : this.codecs.find(({ info }) => info.name === method);
    if (!codec && method !== 'store') throw new TypeError(`codecs must have the codec of the method ${method}`);
    records.method = METHOD_NUMBERS[method];
    records.bare = isMediaType;
    const isStored = records.isFolder || input.type === 'link';
    return { records, codec: isStored ? undefined : codec, options: { level: input.level ?? this.options?.level } };
  }

  /** The header, and the payload, which may be the caller's own bytes. */
  whole({ records, codec, options }: Plan, data: Uint8Array): [Bytes, Uint8Array] {
    const packed = codec?.compress(data, options) ?? data;
    const payload = packed.length < data.length ? packed : data;
    return [this.headerOfKnown(records, data.length, crc32(data), payload.length), payload];
  }

  /** For data that has been seen in full. If it has not shrunk, it is stored. */
  headerOfKnown(records: EntryRecords, size: number, crc: number, compressedSize: number): Bytes {
    if (compressedSize === size) records.method = METHOD_NUMBERS.store;
    records.crc = crc;
    records.compressedSize = compressedSize;
    records.size = size;
    records.wide = size >= OVERFLOW;
    const header = records.header();
    this.record(records, header.length);
    return header;
  }

  /** Notes an entry that takes `overhead` bytes besides its payload. */
  record(records: EntryRecords, overhead: number): void {
    this.directory.push(records.central(this.offset));
    this.offset += overhead + records.compressedSize;
  }

  finish(): Bytes {
    return directoryOf(this.directory, this.offset, this.comment);
  }
}
