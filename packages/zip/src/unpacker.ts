/** Decrypts, decodes and checks an entry's data, for both kinds of reader. */
import {
  LzError,
  errorWith,
  isLzError,
  maxWindowSizeOf,
  readAll,
  type Bytes,
  type Coder,
  type DecompressOptions,
  type WindowOptions,
} from '@lz/core/internal';
import { createDecompressor, decompress } from '@lz/deflate';
import { crc32 } from '@lz/deflate/internal';
import type { Decryptor, ZipCipher } from './cipher.js';
import { cipherOf, codecsOf, type CodecOptions, type Decoding, type ZipDecoder } from './codecs.js';
import type { ZipEntry } from './entry.js';
import { METHODS } from './methods.js';

/** The options of every reader that bear on an entry's data. */
export interface UnpackOptions extends CodecOptions<ZipDecoder>, Pick<WindowOptions, 'maxWindowSize'> {}

/** `UnpackOptions` once they are checked. */
export interface UnpackSettings {
  codecs: NonNullable<UnpackOptions['codecs']>;
  cipher: ZipCipher | undefined;
  maxWindowSize: number;
  /** Only where there is a directory. */
  trustDirectory?: boolean;
}

export const unpackSettingsOf = (options: UnpackOptions | undefined): UnpackSettings => ({
  codecs: codecsOf(options),
  cipher: cipherOf(options),
  maxWindowSize: maxWindowSizeOf(options),
});

/** A forward reader may learn the size and the CRC only after the data. */
export type PackedEntry = Pick<ZipEntry, 'name' | 'offset' | 'method' | 'encryption' | 'flags' | 'factor'> & {
  size: number | undefined;
  crc32: number | undefined;
};

const DEFLATE: Decoding = { decompress, createDecompressor };

/** So much is read, or decoded in one call, where timers are to run. */
export const MAX_CHUNK = 1 << 20;

/** A declared size is believed, for one allocation, up to this many times the compressed size and a little more. */
const TRUSTED_FACTOR = 64;
const TRUSTED_LENGTH = 4096;

export const isTrusted = (size: number, compressedSize: number): boolean =>
  size <= TRUSTED_FACTOR * compressedSize + TRUSTED_LENGTH;

export const corrupt = ({ name, offset }: Pick<ZipEntry, 'name' | 'offset'>, reason: string): LzError =>
  new LzError('LZ_CORRUPT', reason, offset, { entry: name });

/** Undefined for a stored entry. */
export function codecFor(entry: PackedEntry, { codecs, cipher }: UnpackSettings): Decoding | undefined {
  const { name, method, encryption, offset } = entry;
  const codec = method === 'deflate' ? DEFLATE : codecs.find(({ info }) => info.name === method);
  const unsupported = (reason: string, option?: string): LzError =>
    new LzError('LZ_UNSUPPORTED', reason, offset, { entry: name, option });
  if (encryption === 'strong') throw unsupported("it has PKWARE's strong encryption, which is not supported");
  if (!METHODS[method]?.reading) throw unsupported(`it uses ${method}, which is not supported`);
  if (!codec && !METHODS[method].isBuiltIn)
    throw unsupported(`it uses ${method}, whose codec has not been given`, 'codecs');
  if (encryption && !cipher) throw unsupported('it is encrypted', 'cipher');
  return codec;
}

/** The options of every decompressor, and those of the entry's own method. */
export const decodingOptions = (
  { method, size, flags = 0, factor }: PackedEntry,
  { maxWindowSize }: UnpackSettings,
): DecompressOptions => ({
  outputLength: size,
  maxOutputLength: size ?? Infinity,
  trailing: 'ignore',
  ...METHODS[method]!.reading!.options?.({ flags, factor, maxWindowSize }),
});

export class Unpacker {
  /** Of the output so far. */
  size = 0;
  crc = 0;
  coder: Coder | undefined = undefined;
  decryptor: Decryptor | undefined = undefined;
  private readonly entry: PackedEntry;
  private readonly codec: Decoding | undefined;
  private readonly unpacking: UnpackSettings;
  private readonly maxAtOnce: number;

  /** @param canWait Its caller lets timers run, so a long entry is decoded piece by piece. */
  constructor(entry: PackedEntry, codec: Decoding | undefined, unpacking: UnpackSettings, canWait: boolean) {
    this.maxAtOnce = canWait ? MAX_CHUNK : Infinity;
    this.entry = entry;
    this.codec = codec;
    this.unpacking = unpacking;
  }

  /** Yields the output of a chunk. The first must hold the cipher's header. */
  *write(chunk: Uint8Array, isLast: boolean): Generator<Bytes, void, unknown> {
    const bytes = this.decryptor?.update(chunk) ?? chunk;
    for (const piece of this.decode(bytes, isLast)) {
      // The caller may change a piece once it has it.
      if (this.hasCrc(this.entry)) this.crc = crc32(piece, this.crc);
      if ((this.size += piece.length) > this.entry.size!) throw new LzError('LZ_LIMIT', '', 0);
      yield piece;
    }
  }

  /**
   * Throws what is wrong with an entry that has been written in full, or has failed with `error`.
   * @param start Where its data is in the archive.
   */
  conclude(declared: Pick<ZipEntry, 'size' | 'crc32'>, start: number, error?: unknown): void {
    const { name } = this.entry;
    if (error !== undefined && !isLzError(error)) throw error as Error;
    // The data may be valid, so neither its size nor its cipher is to be blamed.
    if (error?.limit === 'maxWindowSize') throw errorWith(error, { entry: name, offset: start + error.offset });
    let fault = error;
    if (fault?.code === 'LZ_LIMIT' && this.entry.size !== undefined)
      fault = new LzError('LZ_CORRUPT', 'it is longer than it declares', 0);
    else if (!fault && this.size !== declared.size)
      fault = new LzError('LZ_CORRUPT', 'it does not have the size that it declares', 0);
    else if (!fault && this.hasCrc(declared) && this.crc !== declared.crc32)
      fault = new LzError('LZ_CHECKSUM', 'it does not match its CRC', 0);
    if (this.decryptor) fault = this.decryptor.conclude(fault);
    if (fault) throw new LzError(fault.code, fault.reason, start + fault.offset, { entry: name });
  }

  private hasCrc(declared: { crc32: number | undefined }): boolean {
    return declared.crc32 !== 0 || !this.decryptor?.mayLackCrc;
  }

  private decode(bytes: Uint8Array, isLast: boolean): Iterable<Bytes> {
    const { entry, codec } = this;
    const isWhole = isLast && !this.coder;
    // Some programs write no stream at all for an empty file.
    if (!codec || (isWhole && bytes.length === 0)) return [this.decryptor ? (bytes as Bytes) : bytes.slice()];
    const options = { ...decodingOptions(entry, this.unpacking), ...this.decryptor?.options };
    if (isWhole && entry.size! <= this.maxAtOnce && isTrusted(entry.size!, bytes.length))
      return [codec.decompress(bytes, options)];
    const coder = (this.coder ??= codec.createDecompressor(options));
    coder.write(bytes);
    if (isLast) coder.end();
    return readAll(coder);
  }
}
