import type { ByteSource, Bytes } from './bytes.js';
import type { OptionSpecs } from './options.js';

/** A synchronous stream. Work happens in `read()`, so memory stays bounded however much a chunk expands. */
export interface Coder<Chunk = ByteSource> {
  /** Queues input. The caller may reuse `chunk` once `read()` has returned null. */
  write(chunk: Chunk): void;
  /** Says that there is no more input. */
  end(): void;
  /** At most 1 MiB of output; null when the coder needs input, or is done. */
  read(): Bytes | null;
  /** All output has been read, and no error can follow. */
  readonly done: boolean;
  /** Input consumed. Exact at the end of a stream: no read-ahead is counted. */
  readonly bytesIn: number;
  /** Output that `read()` has returned. */
  readonly bytesOut: number;
}

/** A coder that also takes text, as UTF-8. */
export type Compressor = Coder<ByteSource | string>;

/** For `pipeThrough` and Node's `stream.pipeline`. */
export interface StreamPair<Chunk = ByteSource> {
  readonly readable: ReadableStream<Bytes>;
  readonly writable: WritableStream<Chunk>;
}

/** The options of every decompressor. */
export interface DecompressOptions {
  /** More output than this is `LZ_LIMIT`. Default: 1 GiB for one-shot calls, no limit for streams. */
  maxOutputLength?: number;
  /** The exact size of the output, where the caller knows it. Formats with no reliable end stop there. */
  outputLength?: number;
  /** What bytes after the end of the stream are. With `'ignore'`, `bytesIn` says where it ended. Default `'error'`. */
  trailing?: 'error' | 'ignore';
}

/** What a program needs to offer a codec without knowing it. */
export interface CodecInfo {
  /** The method's name on the command line. */
  readonly name: string;
  readonly summary: string;
  /** With its dot. */
  readonly extension: string;
  /** The bytes that every stream starts with; empty if there are none. */
  readonly magic: readonly number[];
  /** Whether damage is noticed. Without a checksum, damaged input can decode to wrong bytes. */
  readonly checksum: boolean;
  /** The compressor's options. */
  readonly options: OptionSpecs;
  /** The decompressor's options, besides those of every decompressor. */
  readonly decompressOptions: OptionSpecs;
}

/** The seven names that every codec entry point exports. */
export interface Codec<C extends object = object, D extends DecompressOptions = DecompressOptions> {
  compress(input: ByteSource | string, options?: C): Bytes;
  decompress(input: ByteSource, options?: D): Bytes;
  createCompressor(options?: C): Compressor;
  createDecompressor(options?: D): Coder;
  compressStream(options?: C): StreamPair<ByteSource | string>;
  decompressStream(options?: D): StreamPair;
  readonly info: CodecInfo;
}
