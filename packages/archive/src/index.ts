/**
 * Opens an archive of any format, in any codec. It runs in browsers too; `@lz/archive/node` works with the disk.
 *
 * @example
 * for await (const entry of await openArchive(response)) console.log(entry.name, await entry.read());
 */
import { openInput, type Archive } from './archive.js';
import { inputOf, type Source } from './input.js';
import type { OpenOptions } from './read-options.js';

export type { Entry } from '@lz/facts/internal';
export { httpSource, type HttpOptions } from './http.js';
export type { Warning } from './options.js';
export type { Archive, OpenOptions, Source };

/**
 * Detects the format and the codecs around it from the content, and loads only those.
 * @example
 * const archive = await openArchive(blob, { password });
 * const data = await archive.read('docs/a.txt');
 */
export const openArchive = (source: Source, options: OpenOptions = {}): Promise<Archive> =>
  openInput(options, (lifetime) => inputOf(source, options, lifetime));
