/** Tells which words of `lz extract ARCHIVE… [ENTRY…]` are archives. */
import type { Entry } from '@lz/archive';
import {
  FOREIGN_HEAD_LENGTH,
  foreignFormatOf,
  formatByName,
  openReader,
  searchForArchive,
  mayHavePrefix,
  headOf,
  recognizeStart,
} from '@lz/archive/internal';
import { statsOf } from '@lz/archive/internal/files';
import type { ExtractOptions } from '@lz/archive/node';
import { pathKeyOf } from '@lz/container/internal';
import { methodOfFileName } from '@lz/registry';
import { STANDARD, withSource, type Source } from '../io/source.js';
import { UsageError, warn } from '../report.js';
import { withReading, type ReadingFlags } from './reading.js';

/** Whether a file's name or content says that it is an archive, or compressed. */
export function seemsPacked(source: Source, options: ExtractOptions): Promise<boolean> {
  return withReading(source, { quiet: true }, options, async ({ opening }) => {
    if (formatByName(source.name)) return true;
    const found = await recognizeStart(source, opening);
    if (found) return !found.isGuess;
    return mayHavePrefix(source.name, await headOf(source)) && !!(await searchForArchive(source, opening)).format;
  });
}

const isFile = (path: string): boolean => path !== STANDARD && !!statsOf(path)?.isFile();

async function hashOf(chunks: AsyncIterable<Uint8Array>): Promise<string> {
  // It is seldom needed, and every command that reads an archive loads this file.
  const hash = (await import('node:crypto')).createHash('sha256');
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest('hex');
}

const isCopyOf = async (entry: Entry, path: string): Promise<boolean> =>
  (await hashOf(entry.chunks())) === (await withSource(path, hashOf));

/** What the files of these names are to the archive: entries too, and then perhaps copies of them. */
async function compare(
  archive: string,
  words: string[],
  flags: ReadingFlags,
  options: ExtractOptions,
): Promise<'archives' | 'copies' | 'ambiguous'> {
  const unmet = new Map(words.map((word) => [pathKeyOf(word), word]));
  let areCopies = true;
  const read = (source: Source): Promise<void> =>
    withReading(source, { set: flags.set, quiet: true }, options, async ({ opening }) => {
      opening.settings.onDamage = () => {};
      for await (const entry of (await openReader(opening)).entries(({ name }) => unmet.has(pathKeyOf(name)))) {
        const word = unmet.get(pathKeyOf(entry.name))!;
        unmet.delete(pathKeyOf(word));
        if (!(await isCopyOf(entry, word).catch(() => false))) areCopies = false;
      }
    });
  // Extracting it will say what is wrong.
  await withSource(archive, read).catch(() => {});
  return unmet.size > 0 ? 'archives' : areCopies ? 'copies' : 'ambiguous';
}

/**
 * The words after the first archive are archives too, as far as they are packed files on the disk. If all of those are
 * copies of that archive's entries, the entries are meant, as when the same command is run for a second time.
 */
export async function splitWords(
  first: string,
  words: string[],
  flags: ReadingFlags,
  options: ExtractOptions,
): Promise<{ archives: string[]; names: string[] }> {
  // One that we cannot read gets its own error.
  const isArchive = async (source: Source): Promise<boolean> =>
    !!foreignFormatOf(await source.peek(FOREIGN_HEAD_LENGTH)) || seemsPacked(source, options);
  let end = 0;
  for (const [index, word] of (isFile(first) ? words : []).entries()) {
    if (isFile(word) && (await withSource(word, isArchive).catch(() => true))) end = index + 1;
    // An archive that is missing must not turn those after it into names.
    else if (isFile(word) || !(formatByName(word) ?? methodOfFileName(word))) break;
  }
  const others = words.slice(0, end);
  const kind = end > 0 ? await compare(first, others, flags, options) : 'archives';
  if (kind === 'ambiguous')
    throw new UsageError(
      `${others[0]} is both an entry of ${first} and another archive (give --entry for the entry, or extract one archive at a time)`,
    );
  if (kind === 'copies') {
    warn(first, `${others[0]} is taken for its entry of that name, and not for a further archive`, flags.quiet);
    return { archives: [first], names: words };
  }
  return { archives: [first, ...others], names: words.slice(end) };
}
