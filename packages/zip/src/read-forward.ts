import { callbackOf, filterOf, readForward, readSettings } from '@lz/container/internal';
import type { ArchiveChunks, EntryContents, FilterOption, ForwardOptions } from '@lz/core/archive';
import type { Input } from '@lz/core/internal';
import type { ForwardZipEntry } from './forward/entry.js';
import { ForwardZipReader } from './forward/reader.js';
import { unpackSettingsOf, type UnpackOptions } from './unpacker.js';

/** The options of `readZip`. */
export interface ReadZipOptions extends ForwardOptions, UnpackOptions, FilterOption<ForwardZipEntry> {}

/** An entry of `readZip`. */
export interface StreamedZipEntry extends ForwardZipEntry, EntryContents {}

/**
 * Reads an archive as it comes. Data that has not been read when the next entry is asked for is passed over. At the end
 * the directory is compared with what was seen, so trust the entries only once the loop has ended well.
 * @example
 * for await (const entry of readZip(response.body)) await save(entry.name, entry.chunks());
 */
export function readZip(chunks: ArchiveChunks, options?: ReadZipOptions): AsyncGenerator<StreamedZipEntry> {
  const settings = readSettings(options, true);
  const open = (input: Input): ForwardZipReader =>
    new ForwardZipReader(input, settings, unpackSettingsOf(options), callbackOf('onDamage', options?.onDamage));
  return readForward(chunks, settings, filterOf(options), open);
}
