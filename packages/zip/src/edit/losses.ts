/** Finds what would be lost if an archive were replaced with copies of its entries. */
import { RecordReader, readRange, type Reading } from '@lz/container/internal';
import type { RandomAccess } from '@lz/core/archive';
import { LzError } from '@lz/core/internal';
import { findData } from '../contents.js';
import type { ZipEntry } from '../entry.js';
import { applyLocalZip64, readExtraFields } from '../extra-fields.js';
import { FLAG_DESCRIPTOR, SIGNATURE_LENGTH, WRAP } from '../format.js';
import { locateDirectory } from '../locate.js';
import { corrupt } from '../unpacker.js';

/** A descriptor up to the low half of its compressed size: a signature, which may be missing, and the CRC come first. */
const DESCRIPTOR_START = 12;

/** Whether what lies between an entry's data and the next record is sure to be no more of that data. */
function* endsAsListed(source: RandomAccess, entry: ZipEntry): Reading<boolean> {
  const [local, start] = yield* findData(source, entry);
  const end = start + entry.compressedSize;
  if (end >= entry.limit || entry.type === 'folder') return true;
  // Its sizes may have wrapped around, in every record alike.
  if (entry.limit - end >= WRAP) return false;
  if (local.flags & FLAG_DESCRIPTOR) {
    const bytes = yield* readRange(source, end, DESCRIPTOR_START);
    const places = [DESCRIPTOR_START - 4, DESCRIPTOR_START - 4 - SIGNATURE_LENGTH];
    return places.some((at) => new RecordReader(bytes, at).u32() === entry.compressedSize % WRAP);
  }
  const { zip64 } = readExtraFields(yield* readRange(source, start - local.extraLength, local.extraLength));
  if (zip64) applyLocalZip64(zip64, local);
  return local.compressedSize <= entry.compressedSize;
}

/**
 * Throws if copies of these entries would lose data, or if other data follows the archive.
 * @returns The bytes of the archive's comment.
 */
export function* checkRewriting(source: RandomAccess, kept: Iterable<ZipEntry>): Reading<Uint8Array> {
  for (const entry of kept) {
    if (yield* endsAsListed(source, entry)) continue;
    throw corrupt(entry, 'it may be longer than the directory says, and editing would lose the rest');
  }
  const { comment, end } = yield* locateDirectory(source);
  const commentBytes = comment.slice();
  // Some programs fill their last block with zeros. The end record has been found, so they are not many.
  if ((yield* readRange(source, end, source.size - end)).some((byte) => byte !== 0))
    throw new LzError('LZ_TRAILING_DATA', 'other data follows the archive, which editing would lose', end);
  return commentBytes;
}
