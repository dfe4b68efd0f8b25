/**
 * Archives on the disk: extracted safely, created and edited.
 *
 * @example
 * await extract('app.tar.xz', 'out', { strip: 1 });
 * await create('site.zip', ['dist'], { exclude: ['*.map'] });
 */
import { basename } from 'node:path';
import { Lifetime } from '@lz/async/internal';
import { openInput, type Archive } from './archive.js';
import { createAt } from './node/create/create.js';
import { addFiles, removeEntries } from './node/create/edit.js';
import { writeSettingsOf, type CreateOptions, type WriteOptions } from './node/create/options.js';
import { planFor } from './node/create/plan.js';
import { targetOfPath, targetOfStream, writableOf, type Sink } from './node/create/target.js';
import { extractTo } from './node/extract/extract.js';
import { endingOnThrow, extractSettingsOf, type ExtractOptions } from './node/extract/job.js';
import { nodeInputOf, type NodeSource } from './node/file-input.js';
import { isPath, pathOf, type Path } from './node/files/names.js';
import { patternsOf } from './node/patterns.js';
import type { Totals } from './node/progress.js';
import { openingOf } from './opening.js';
import type { OpenOptions } from './read-options.js';
import { openReader } from './reader.js';

export type { Progress } from './node/progress.js';
export type { EntryError } from './visit.js';
export type { CreateOptions, ExtractOptions, NodeSource, Totals, WriteOptions };

const pathsOf = (paths: Path | readonly Path[]): string[] =>
  [paths].flat().map((path) => pathOf(path, 'each of the paths'));

/**
 * As `openArchive` of `@lz/archive`, and it also takes a path. The other parts of a split archive are looked for beside it.
 * @example
 * const archive = await openArchive('photos.zip');
 * const data = await archive.read('a.jpg').finally(() => archive.close());
 */
export const openArchive = (source: NodeSource, options: OpenOptions = {}): Promise<Archive> =>
  openInput(options, (lifetime) => nodeInputOf(source, options, lifetime));

/**
 * Extracts an archive of any format into a folder, which is made if need be. Nothing is written outside the folder, and
 * no file appears in it before the last checksum has passed.
 * @example
 * const { entries, bytes } = await extract(await fetch(url), 'out', { strip: 1 });
 */
export async function extract(source: NodeSource, folder: Path, options: ExtractOptions = {}): Promise<Totals> {
  const settings = extractSettingsOf(options);
  const root = pathOf(folder, 'folder');
  const lifetime = new Lifetime(settings.signal);
  if (settings.onError) settings.onError = settings.onDamage = endingOnThrow(settings.onError, lifetime);
  try {
    const input = await nodeInputOf(source, options, lifetime);
    const reader = await openReader(openingOf(input, settings, lifetime));
    return await extractTo(root, reader, settings, (identity) => input.files.has(identity));
  } finally {
    await lifetime.end();
  }
}

/**
 * Puts files and folders into a new archive, in the format of the target's extension or of `format`. A file appears whole
 * or not at all. A stream is ended after the archive, and destroyed on failure.
 * @example
 * await create('site.tar.gz', ['index.html', 'assets'], { cwd: 'dist' });
 */
export async function create(
  target: Path | Sink,
  paths: Path | readonly Path[],
  options: CreateOptions = {},
): Promise<Totals> {
  const settings = writeSettingsOf(options);
  const inputs = pathsOf(paths);
  if (isPath(target)) {
    const path = pathOf(target, 'target');
    const plan = await planFor(basename(path), settings);
    return createAt(targetOfPath(path, settings), inputs, plan, settings);
  }
  const stream = writableOf(target);
  // Unheard, an error before the first write would end the process. It is thrown by the writing.
  stream.on('error', () => {});
  try {
    const plan = await planFor(undefined, settings);
    return await createAt(await targetOfStream(stream, settings), inputs, plan, settings);
  } catch (error) {
    stream.destroy(error as Error);
    throw error;
  }
}

/**
 * Adds files and folders to a ZIP archive, in place of the entries of the same names. An archive that is not there is created.
 * @example
 * await update('site.zip', ['index.html'], { cwd: 'dist' });
 */
export async function update(
  archive: Path,
  paths: Path | readonly Path[],
  options: WriteOptions = {},
): Promise<Totals> {
  const settings = writeSettingsOf(options);
  const path = pathOf(archive, 'archive');
  return addFiles(path, pathsOf(paths), await planFor(basename(path), settings), settings);
}

/**
 * Removes entries from a ZIP archive, by their names or by globs, with what is under them.
 * @example
 * await remove('site.zip', ['*.map']);
 */
export async function remove(
  archive: Path,
  names: string | readonly string[],
  options: WriteOptions = {},
): Promise<Totals> {
  const settings = writeSettingsOf(options);
  const path = pathOf(archive, 'archive');
  return removeEntries(path, patternsOf('names', names), await planFor(basename(path), settings), settings);
}
