/** What a package tells of its formats, on its `/facts` entry, without loading any of their code. */
import type { ByteSource, Bytes, Codec, OptionSpecs, StreamPair } from '@lz/core/internal';
import type { Tracer } from './step.js';

type ChunkTransform = (chunks: AsyncIterable<Uint8Array>, options?: object) => AsyncIterable<Bytes>;

/** A method on threads. Its options are the codec's, `threads`, `signal`, and `extraOptions`. */
export interface ParallelCodec {
  /** From chunks, each of which may be reused once the next is asked for, to the pieces of one stream. */
  compressChunks: ChunkTransform;
  /** As `compressChunks`, the other way. Not every format can be decoded on threads. */
  decompressChunks?: ChunkTransform;
  /** Compresses bytes, or text as UTF-8. */
  compress?(input: ByteSource | string, options?: object): Promise<Bytes>;
  /** Decompresses bytes. Bad data rejects with `LzError`. */
  decompress?(input: ByteSource, options?: object): Promise<Bytes>;
  /** Compresses a web stream. */
  compressStream?(options?: object): StreamPair<ByteSource | string>;
  /** Decompresses a web stream. */
  decompressStream?(options?: object): StreamPair;
  /** The options that only the threaded compressor has. */
  extraOptions?: OptionSpecs;
}

/** How `looksLike` knows a format. It must be cheap and seldom wrong, so it may ask more or less than the magic does. */
export interface Signature {
  /** The format in messages. */
  readonly title: string;
  /** The first bytes: for each, its value or the values that it may have. Empty if they tell nothing. */
  readonly start: readonly (number | readonly number[])[];
}

/** What a header says of the file that was compressed. */
export interface OriginalFile {
  /** Untrusted: it may be any path. */
  name?: Uint8Array;
  mtime?: Date;
}

interface CommonFacts {
  /** As on the command line, and in the codec's `info`. */
  readonly name: string;
  /** The heading that lists put it under: `'LZ77'`, `'LZ78'`, `'block sorting'`, `'entropy coding'` or `'run length'`. */
  readonly family?: string;
  /** Makes it a candidate where speed is preferred, with these options. */
  readonly quick?: { readonly level?: number };
  /** It gains most from long inputs, so a short sample may not rule it out. */
  readonly slowStarter?: boolean;
  /** Loads the codec. */
  load(): Promise<Codec>;
  /** Loads what `explain` shows its steps with. */
  loadTracer?(): Promise<Tracer>;
}

/** A method that writes a format of its own. */
export interface FormatFacts extends CommonFacts {
  /** With its dot. */
  readonly extension: string;
  /** Other extensions of its files, each with the extension of what they hold. */
  readonly otherExtensions?: Readonly<Record<string, string>>;
  /** Extensions of other methods under which some programs write this format. There `recognizes` tells which it is. */
  readonly sharedExtensions?: readonly string[];
  /** The bytes that its streams start with; empty if there are none. */
  readonly magic: readonly number[];
  /**
   * Tells a stream that `magic` does not, from its first 32 bytes or more. It is asked only where no format's magic matches.
   * Formats that share a start all say yes until `head` reaches where they differ.
   */
  recognizes?(head: Uint8Array): boolean;
  /** Default: `name` and `magic`, if there is one. */
  readonly likeness?: Signature;
  /** Whether streams that are joined decompress to their data, joined. */
  readonly joins?: boolean;
  /** Whether a stream that starts with these 32 bytes has no end mark, so that it may be truncated and decode with no error. */
  lacksEndMark?(head: Uint8Array): boolean;
  /** Nearly every system has a program that reads it. */
  readonly portable?: boolean;
  /** It writes the @lz frame, and its codec also has `encodeBlock` and `decodeBlock`. */
  readonly framed?: boolean;
  /** For a format whose header can hold the original file's name and time. */
  readonly original?: {
    /** The compressor's options that write them. */
    toOptions(file: OriginalFile): object;
    /** Reads them from the start of a stream. */
    read(head: Uint8Array): Promise<OriginalFile>;
  };
  /** Loads the same codec on threads. */
  loadParallel?(): Promise<ParallelCodec>;
}

/** A method in the @lz frame, from which its extension, magic and threads follow. */
export interface FramedFacts extends CommonFacts {
  /** Its codec also has `encodeBlock` and `decodeBlock`. */
  readonly framed: true;
}

/** An item of a codec package's `FACTS`. */
export type MethodFacts = FormatFacts | FramedFacts;
