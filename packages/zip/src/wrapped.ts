/** Archives of over 4 GiB with no ZIP64, as macOS and old Java write them, have only the low 32 bits of each offset. */
import { RecordReader, readRange, type Reading } from '@lz/container/internal';
import type { RandomAccess } from '@lz/core/archive';
import { startsWith } from '@lz/core/internal';
import type { ZipEntry } from './entry.js';
import { LOCAL_HEADER, LOCAL_LENGTH, WRAP } from './format.js';
import { readLocalHeader } from './headers.js';

/** Whether the header of an entry with this name is at `offset`. */
export function* hasHeaderAt(source: RandomAccess, offset: number, name: Uint8Array): Reading<boolean> {
  if (offset + LOCAL_LENGTH + name.length > source.size) return false;
  const bytes = yield* readRange(source, offset, LOCAL_LENGTH + name.length);
  const { signature, nameLength } = readLocalHeader(new RecordReader(bytes));
  return signature === LOCAL_HEADER && nameLength === name.length && startsWith(bytes, [...name], LOCAL_LENGTH);
}

/** The offsets if each entry comes soon after the last; undefined if they do not then end at the directory. */
function offsetsInOrder(entries: ZipEntry[], directoryAt: number): number[] | undefined {
  let end = 0;
  const offsets = entries.map(({ offset, compressedSize }) => {
    const unwrapped = offset + Math.max(0, Math.ceil((end - offset) / WRAP)) * WRAP;
    end = unwrapped + LOCAL_LENGTH + compressedSize;
    return unwrapped;
  });
  return end <= directoryAt && directoryAt - end < WRAP ? offsets : undefined;
}

/** Gives the entries their whole offsets. Only where their order does not tell are their headers looked for. */
export function* unwrapOffsets(source: RandomAccess, entries: ZipEntry[], directoryAt: number): Reading {
  const offsets = entries.length > 0 && offsetsInOrder(entries, directoryAt);
  const last = entries.length - 1;
  // A directory that is out of order can fit by chance.
  const isConfirmed =
    offsets &&
    (yield* hasHeaderAt(source, offsets[0], entries[0].rawName)) &&
    (yield* hasHeaderAt(source, offsets[last], entries[last].rawName));
  if (isConfirmed) return entries.forEach((entry, index) => (entry.offset = offsets[index]));
  for (const entry of entries) {
    while (entry.offset + WRAP < directoryAt && !(yield* hasHeaderAt(source, entry.offset, entry.rawName)))
      entry.offset += WRAP;
  }
}
