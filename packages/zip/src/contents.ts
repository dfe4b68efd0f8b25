/** Reads an entry's data. Sizes and the CRC come from the directory, so data descriptors of any form do not matter. */
import { LzError, isLzError, readAll, type Codec, type DecompressOptions } from '@lz/core/internal';
import { RecordReader, readRange, type RandomAccess, type Reading } from '@lz/core/internal/archive';
import { createDecompressor, decompress } from '@lz/deflate';
import { crc32 } from '@lz/deflate/internal';
import type { ZipEntry } from './entry.js';
import { readExtraFields, readTime } from './extra-fields.js';
import { EMPTY_STREAM_LENGTH, LOCAL_HEADER, LOCAL_LENGTH } from './format.js';
import { readLocalHeader, type LocalHeader } from './headers.js';

type Decoding = Pick<Codec, 'decompress' | 'createDecompressor'>;

const DEFLATE: Decoding = { decompress, createDecompressor };

const RANGE_LENGTH = 1 << 20;

/** A declared size is believed, for one allocation, up to this many times the compressed size and a little more. */
const TRUSTED_FACTOR = 64;
const TRUSTED_LENGTH = 4096;

const corrupt = ({ name, offset }: ZipEntry, cause: string): LzError =>
  new LzError('LZ_CORRUPT', `${name} ${cause}`, offset);

/** Undefined for a stored entry. */
function codecFor({ name, method, encrypted, offset }: ZipEntry, codecs: readonly Codec[]): Decoding | undefined {
  if (encrypted) throw new LzError('LZ_UNSUPPORTED', `${name} is encrypted, and encryption is not supported`, offset);
  const codec = method === 'deflate' ? DEFLATE : codecs.find(({ info }) => info.name === method);
  if (codec || method === 'store') return codec;
  const hint = method === 'bzip2' || method === 'deflate64' ? ' unless its codec is in the option codecs' : '';
  throw new LzError('LZ_UNSUPPORTED', `${name} uses ${method}, which is not supported${hint}`, offset);
}

/** Where the data starts. The local header's name and extra fields need not be as long as the directory's. */
function dataStart(entry: ZipEntry, { signature, nameLength, extraLength }: LocalHeader): number {
  if (signature !== LOCAL_HEADER) throw corrupt(entry, 'has no header');
  const start = entry.offset + LOCAL_LENGTH + nameLength + extraLength;
  // Real archives list an empty entry twice, which can do no harm.
  const isEmpty = entry.size === 0 && (entry.compressedSize <= EMPTY_STREAM_LENGTH || entry.type === 'folder');
  if (start + entry.compressedSize > entry.limit && !isEmpty) throw corrupt(entry, 'overlaps another entry');
  return start;
}

/** Info-ZIP takes its times from the local header, so some programs put them only there. */
function correctTime(entry: ZipEntry, extra: Uint8Array, dosTime: number): void {
  const mtime = readTime(readExtraFields(extra), dosTime);
  if (mtime) Object.assign(entry, { mtime, mtimeIsExact: true });
}

const limitsOf = ({ size }: ZipEntry): DecompressOptions => ({
  outputLength: size,
  maxOutputLength: size,
  trailing: 'ignore',
});

/** Yields the data in one piece. @returns Its CRC. */
function* readWhole(source: RandomAccess, start: number, entry: ZipEntry, codec?: Decoding): Reading<number> {
  if (entry.compressedSize === 0) return 0;
  const bytes = yield* readRange(source, start, entry.compressedSize);
  const data = codec ? codec.decompress(bytes, limitsOf(entry)) : bytes.slice();
  // The caller may change a piece once it has it.
  const crc = crc32(data);
  yield data;
  return crc;
}

/** Yields the data in pieces, and holds only a range of it at a time. @returns Its CRC. */
function* readInRanges(source: RandomAccess, start: number, entry: ZipEntry, codec?: Decoding): Reading<number> {
  const coder = codec?.createDecompressor(limitsOf(entry));
  const end = start + entry.compressedSize;
  let crc = 0;
  for (let pos = start; pos < end; pos += RANGE_LENGTH) {
    const bytes = yield* readRange(source, pos, Math.min(RANGE_LENGTH, end - pos));
    coder?.write(bytes);
    if (pos + bytes.length === end) coder?.end();
    for (const piece of coder ? readAll(coder) : [bytes.slice()]) {
      crc = crc32(piece, crc);
      yield piece;
    }
  }
  return crc;
}

/** @param wholeUpTo An entry of up to this size is decoded in one call. */
export function* readContents(
  source: RandomAccess,
  entry: ZipEntry,
  codecs: readonly Codec[],
  wholeUpTo: number,
): Reading {
  const { name, size, compressedSize, offset } = entry;
  // A folder's method and CRC are of no account.
  const isEmptyFolder = entry.type === 'folder' && size === 0;
  const codec = isEmptyFolder ? undefined : codecFor(entry, codecs);
  const header = readLocalHeader(new RecordReader(yield* readRange(source, offset, LOCAL_LENGTH)));
  const start = dataStart(entry, header);
  if (entry.mtimeIsExact === false && header.extraLength > 0)
    correctTime(entry, yield* readRange(source, start - header.extraLength, header.extraLength), header.dosTime);
  if (isEmptyFolder) return;
  if ((!codec || compressedSize === 0) && compressedSize !== size)
    throw corrupt(entry, 'does not have the size that it declares');

  const trusted = TRUSTED_FACTOR * compressedSize + TRUSTED_LENGTH;
  const read = Math.max(size, compressedSize) <= Math.min(wholeUpTo, trusted) ? readWhole : readInRanges;
  let crc: number;
  try {
    crc = yield* read(source, start, entry, codec);
  } catch (error) {
    if (!isLzError(error)) throw error;
    if (error.code === 'LZ_LIMIT') throw corrupt(entry, 'is longer than it declares');
    throw new LzError(error.code, `${name}: ${error.message}`, start + error.offset);
  }
  if (crc !== entry.crc32) throw new LzError('LZ_CHECKSUM', `${name} does not match its CRC`, offset);
}
