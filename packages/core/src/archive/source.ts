/** Where archives are read from. */
import { isByteSource, toBytes, type ByteSource } from '../bytes.js';
import { kindOf } from '../kind-of.js';

/** Anything that can give a range of itself: a file, or HTTP range requests. */
export interface RandomAccess {
  readonly size: number;
  read(offset: number, length: number): ByteSource | Promise<ByteSource>;
}

/** Where an archive is read from. */
export type ArchiveSource = ByteSource | Blob | RandomAccess;

export const isBlob = (value: unknown): value is Blob =>
  typeof (value as Blob | undefined)?.arrayBuffer === 'function' && typeof (value as Blob).slice === 'function';

export const isRandomAccess = (value: unknown): value is RandomAccess =>
  typeof (value as RandomAccess | undefined)?.read === 'function' && (value as RandomAccess).size >= 0;

export const toRandomAccess = (source: ArchiveSource): RandomAccess => accessTo(source, 'source');

/** @param name The argument's, for the error. */
export function accessTo(source: ArchiveSource, name: string): RandomAccess {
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
