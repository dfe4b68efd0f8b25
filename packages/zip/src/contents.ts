/** Reads an entry's data. Sizes and the CRC come from the directory, so data descriptors of any form do not matter. */
import { LzError, crc32, isLzError, readAll, viewOf, type Codec } from '@lz/core/internal';
import { readRange, type RandomAccess, type Reading } from '@lz/core/internal/archive';
import { createDecompressor, decompress } from '@lz/deflate';
import type { ZipEntry } from './directory.js';
import { LOCAL_HEADER, LOCAL_LENGTH, type CodecOptions } from './format.js';

type Decoding = Pick<Codec, 'decompress' | 'createDecompressor'>;

const RANGE_LENGTH = 1 << 20;

/** A declared size is believed, for one allocation, up to this many times the compressed size. */
const TRUST = 64;

function codecFor({ name, method, encrypted, offset }: ZipEntry, { codecs = [] }: CodecOptions): Decoding | undefined {
  const codec =
    method === 'deflate' ? { decompress, createDecompressor } : codecs.find(({ info }) => info.name === method);
  if (encrypted) throw new LzError('LZ_UNSUPPORTED', `${name} is encrypted, and encryption is not supported`, offset);
  if (codec || method === 'store') return codec;
  const hint = method === 'bzip2' || method === 'deflate64' ? ' unless its codec is in the option codecs' : '';
  throw new LzError('LZ_UNSUPPORTED', `${name} uses ${method}, which is not supported${hint}`, offset);
}

/** @param wholeUpTo An entry of up to this size is decoded in one call. */
export function* readContents(
  source: RandomAccess,
  entry: ZipEntry,
  options: CodecOptions,
  wholeUpTo: number,
): Reading {
  const { name, size, compressedSize, offset } = entry;
  const codec = codecFor(entry, options);
  const corrupt = (cause: string): LzError => new LzError('LZ_CORRUPT', `${name} ${cause}`, offset);
  const header = viewOf(yield* readRange(source, offset, LOCAL_LENGTH));
  if (header.getUint32(0, true) !== LOCAL_HEADER) throw corrupt('has no header');
  const start = offset + LOCAL_LENGTH + header.getUint16(26, true) + header.getUint16(28, true);
  // Real archives list an empty entry twice, which can do no harm.
  if (start + compressedSize > entry.limit && (size > 0 || compressedSize > 2)) throw corrupt('overlaps another entry');
  if ((!codec || compressedSize === 0) && compressedSize !== size)
    throw corrupt('does not have the size that it declares');

  let crc = 0;
  const limits = { outputLength: size, maxOutputLength: size, trailing: 'ignore' } as const;
  const isWhole = Math.max(size, compressedSize) <= Math.min(wholeUpTo, TRUST * compressedSize + 4096);
  const coder = isWhole ? undefined : codec?.createDecompressor(limits);
  try {
    for (let pos = 0; pos < compressedSize;) {
      const bytes = yield* readRange(
        source,
        start + pos,
        isWhole ? compressedSize : Math.min(RANGE_LENGTH, compressedSize - pos),
      );
      pos += bytes.length;
      coder?.write(bytes);
      if (pos === compressedSize) coder?.end();
      for (const piece of coder ? readAll(coder) : [codec ? codec.decompress(bytes, limits) : bytes.slice()]) {
        crc = crc32(piece, crc);
        yield piece;
      }
    }
  } catch (error) {
    if (!isLzError(error)) throw error;
    throw error.code === 'LZ_LIMIT'
      ? corrupt('is longer than it declares')
      : new LzError(error.code, `${name}: ${error.message}`, start + error.offset);
  }
  if (crc !== entry.crc32) throw new LzError('LZ_CHECKSUM', `${name} does not match its CRC`, offset);
}
