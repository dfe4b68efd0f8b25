/** Where archives are read from. */
import type { ArchiveSource, RandomAccess } from '@lz/core/archive';
import { LzError, isByteSource, kindOf, toBytes } from '@lz/core/internal';

export const isBlob = (value: unknown): value is Blob =>
  typeof (value as Blob | undefined)?.arrayBuffer === 'function' && typeof (value as Blob).slice === 'function';

export const isRandomAccess = (value: unknown): value is RandomAccess =>
  typeof (value as RandomAccess | undefined)?.read === 'function' && (value as RandomAccess).size >= 0;

/** @param name The argument's, for the error. */
export function toRandomAccess(source: ArchiveSource, name = 'source'): RandomAccess {
  if (isRandomAccess(source)) return source;
  if (isBlob(source))
    return { size: source.size, read: (offset, length) => source.slice(offset, offset + length).arrayBuffer() };
  if (!isByteSource(source)) {
    const accepted = 'bytes, a Blob, { size, read(offset, length) }, or a file through fileSource of @lz/core/node';
    throw new TypeError(`${name} must be ${accepted}, not ${kindOf(source)}`);
  }
  const bytes = toBytes(source);
  return { size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
}

/** Often only the start is wanted, to detect the format. */
const FIRST_CHUNK_LENGTH = 1 << 14;
const MAX_CHUNK_LENGTH = 1 << 20;

/** The bytes of a source, from its start to its end. */
export async function* chunksOfSource(source: RandomAccess): AsyncGenerator<Uint8Array> {
  for (let pos = 0, length; pos < source.size; pos += length) {
    length = Math.min(pos + FIRST_CHUNK_LENGTH, MAX_CHUNK_LENGTH, source.size - pos);
    const bytes = toBytes(await source.read(pos, length));
    if (bytes.length !== length) throw new LzError('LZ_TRUNCATED', 'the source is shorter than its size', pos);
    yield bytes;
  }
}
