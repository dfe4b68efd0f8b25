/**
 * Unix `ar` archives, such as Debian packages and static libraries.
 *
 * @example
 * const [version, control, data] = unar(debianPackage);
 */
import { filterOf, readForward, readSettings, type Forward } from '@lz/container/internal';
import type { ArchiveChunks, EntryContents, FilterOption, ReadOptions } from '@lz/core/archive';
import { Input, toBytes, type Abortable, type ByteSource, type Bytes } from '@lz/core/internal';
import { ArReader, type ArEntry } from './reader.js';

export type { ArEntry };

/** The options of `unar`. */
export interface UnarOptions extends Omit<ReadOptions, 'localTime'>, FilterOption<ArEntry> {}

/** The options of `readAr`. */
export interface ReadArOptions extends UnarOptions, Abortable {}

/** An entry of `readAr`. */
export interface StreamedArEntry extends ArEntry, EntryContents {}

/**
 * Reads all members of an archive in memory, or those that `filter` selects.
 * @example
 * const [{ name, data }] = unar(archive, { filter: (entry) => entry.name.startsWith('data.tar') });
 */
export function unar(archive: ByteSource, options?: UnarOptions): (ArEntry & { data: Bytes })[] {
  const settings = readSettings(options);
  const filter = filterOf(options);
  const bytes = toBytes(archive, 'archive');
  const input = new Input(bytes);
  const reader = new ArReader(input, settings);
  const entries = [];
  let total = 0;
  // An input that is all there makes no pause.
  for (let entry; (entry = reader.next().next().value as ArEntry | undefined);) {
    const { name, size } = entry;
    reader.checkWhole();
    if (!filter(entry)) continue;
    settings.checkSize((total += size), name);
    entries.push({ ...entry, data: bytes.slice(input.offset, input.offset + size) });
  }
  return entries;
}

/**
 * Reads an archive as it comes. Data that has not been read when the next member is asked for is skipped.
 * @example
 * for await (const entry of readAr(response.body)) await save(entry.name, entry.chunks());
 */
export function readAr(chunks: ArchiveChunks, options?: ReadArOptions): AsyncGenerator<StreamedArEntry> {
  const settings = readSettings(options);
  return readForward<ArEntry>(chunks, settings, filterOf(options), (input) => {
    const reader = new ArReader(input, settings);
    return {
      next: () => reader.next(),
      *contents(): Forward {
        for (const part of reader.parts()) yield typeof part === 'string' ? part : part.slice();
      },
    };
  });
}
