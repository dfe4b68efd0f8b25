/** Tells which words of `lz extract ARCHIVE… [ENTRY…]` are archives. */
import { statSync } from 'node:fs';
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
import { onDisk } from '@lz/archive/internal/files';
import { Selection } from '@lz/archive/internal/node';
import type { ExtractOptions } from '@lz/archive/node';
import { methodOfFileName } from '@lz/registry';
import { STANDARD, withSource, type Source } from '../io/source.js';
import { warn } from '../report.js';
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

function isFile(path: string): boolean {
  try {
    return path !== STANDARD && statSync(onDisk(path)).isFile();
  } catch {
    return false;
  }
}

/** Whether each word is the name of an entry of the archive. */
async function areEntries(
  archive: string,
  words: string[],
  flags: ReadingFlags,
  options: ExtractOptions,
): Promise<boolean> {
  const selection = await Selection.of(words, [], []);
  const read = (source: Source): Promise<void> =>
    withReading(source, { set: flags.set, quiet: true }, options, async ({ opening }) => {
      opening.settings.onDamage = () => {};
      for await (const entry of (await openReader(opening)).entries()) selection.selects(entry);
    });
  // Extracting it will say what is wrong.
  await withSource(archive, read).catch(() => {});
  return [...selection.errors()].length === 0;
}

/**
 * The words after the first archive are archives too, as far as they are packed files on the disk. If that archive has
 * entries of all their names, those are meant, as when the same command is run for a second time.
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
  if (end > 0 && (await areEntries(first, others, flags, options))) {
    warn(first, `${others[0]} is taken for its entry of that name, and not for a further archive`, flags.quiet);
    return { archives: [first], names: words };
  }
  return { archives: [first, ...others], names: words.slice(end) };
}
