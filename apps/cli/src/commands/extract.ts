import { mkdirSync } from 'node:fs';
import type { Entry } from '@lz/archive';
import { Reader, checkIsFile, unwrap, type Content } from '@lz/archive/internal';
import { identityOf, onDisk, pathIn, statsAt, statsOf } from '@lz/archive/internal/files';
import { extractTo, nameOnDisk, type Selection } from '@lz/archive/internal/node';
import type { Progress } from '@lz/archive/node';
import { LzError } from '@lz/core';
import { forEachEntry } from '../archives/entries.js';
import { optionsOf, withReading, type Reading, type ReadingFlags } from '../archives/reading.js';
import { Sets } from '../archives/sets.js';
import { splitWords } from '../archives/several.js';
import { copiedWithin } from '../decoding.js';
import { collecting, garbageOfProgress } from '../io/garbage.js';
import { removeTemporariesOnSignal } from '../io/signals.js';
import { STANDARD, nameOf, withSource, type Source } from '../io/source.js';
import { writeToStdout } from '../io/stdout.js';
import { withProgress } from '../progress.js';
import { attempt, say } from '../report.js';
import { attributesOf, writeUpToTrailing } from '../transfer.js';
import { refuseTerminal } from './decompress.js';

interface ExtractFlags extends ReadingFlags {
  directory?: string;
  entry?: string[];
  force?: boolean;
  stripComponents?: number;
  outsideLinks?: boolean;
  stdout?: boolean;
  salvage?: boolean;
}

/** Whether a file is one of the archives, by its identity. */
type IsInput = (identity: string) => boolean;

async function toStdout(source: Source, reader: Reader, reading: Reading, flags: ExtractFlags): Promise<void> {
  /** What has been written before the directory has told its type. */
  const unconfirmed: Entry[] = [];
  async function print(entry: Entry, selection: Selection): Promise<void> {
    if (flags.verbose) say(source.name, nameOnDisk(entry));
    if (entry.isConfirmed === false) unconfirmed.push(entry);
    if (entry.type === 'file') await writeToStdout(entry.chunks());
    else if (entry.type === 'folder') return;
    else if (selection.names(entry)) checkIsFile(entry);
    else reading.settings.warn(`skipped, since it is a ${entry.type}`, entry.name);
  }
  await forEachEntry(source, reader, reading, flags.quiet || process.stdout.isTTY, print);
  const reason = 'is a link, whose target has been written as if it were data';
  for (const { type, name } of unconfirmed)
    if (type === 'link') reading.messages.onError(new LzError('LZ_UNSUPPORTED', reason, 0, { entry: name }));
}

function toFolder(
  source: Source,
  reader: Reader,
  reading: Reading,
  flags: ExtractFlags,
  isInput: IsInput,
): Promise<unknown> {
  return withProgress(source.name, source.size, flags.quiet, (update) => {
    const noteGarbage = garbageOfProgress();
    let named = 0;
    function onProgress(progress: Progress): void {
      noteGarbage(progress);
      if (reader.directory) update(progress.bytes, progress.totalBytes);
      if (flags.verbose && progress.entries > named) say(source.name, progress.name);
      named = progress.entries;
    }
    if (!reader.directory) source.onProgress = update;
    return extractTo(flags.directory ?? '.', reader, { ...reading.settings, onProgress }, isInput);
  });
}

/** For a compressed file that holds no archive. */
async function decompress(
  source: Source,
  content: Content,
  reading: Reading,
  flags: ExtractFlags,
  isInput: IsInput,
): Promise<void> {
  if (reading.settings.include) throw new Error('holds no archive, so it has no entries');
  const { directory = '.', force = false, maxOutput, stdout } = flags;
  const pieces = copiedWithin(content.stream, maxOutput);
  await withProgress(source.name, source.size, flags.quiet || (stdout && process.stdout.isTTY), async (update) => {
    source.onProgress = update;
    if (stdout) return void (await writeToStdout(pieces));
    const hasOwnName = content.name !== reading.opening.input.name && !/^\.+$/.test(content.name);
    const name = hasOwnName ? content.name : `${reading.opening.input.name || source.name}.out`;
    if (!hasOwnName) reading.settings.warn(`unknown extension, so the output is ${name}`);
    const path = pathIn(directory, name);
    mkdirSync(onDisk(directory), { recursive: true });
    const existing = statsAt(path);
    if (existing && isInput(identityOf(existing))) throw new Error(`${path} is an archive that is being read`);
    if (flags.verbose) say(source.name, name);
    const options = { replace: force, durable: !!existing, attributes: attributesOf(source) };
    const { trailing } = await writeUpToTrailing(path, collecting(pieces), !!existing, options);
    if (trailing) throw trailing;
  });
}

export async function extract(first: string, words: string[], flags: ExtractFlags): Promise<void> {
  refuseTerminal([first]);
  const common = await optionsOf(flags);
  const { archives, names: given } = await splitWords(first, words, flags, common);
  const names = [...given, ...(flags.entry ?? [])];
  const { force: overwrite, stripComponents: strip, outsideLinks, salvage } = flags;
  const options = { ...common, include: names.length > 0 ? names : undefined, overwrite, strip, outsideLinks, salvage };
  const named = new Set(archives.flatMap((path) => (path !== STANDARD && statsOf(path)) || []).map(identityOf));
  const sets = new Sets();
  if (!flags.stdout) removeTemporariesOnSignal();

  async function extractOne(source: Source, reading: Reading): Promise<unknown> {
    const isInput: IsInput = (identity) =>
      named.has(identity) || sets.hasOpened(identity) || reading.files.has(identity);
    const content = await unwrap(reading.opening);
    const isPlain = !content.format && !content.foreign && content.codecs.length > 0;
    const reader = isPlain ? undefined : await Reader.open(content, reading.opening);
    reading.checkWords(content);
    const own = identityOf(source.stats);
    if (sets.hasRead(own, reading.files)) return undefined;
    sets.note(own, reading.files);
    if (!reader) return decompress(source, content, reading, flags, isInput);
    return flags.stdout ? toStdout(source, reader, reading, flags) : toFolder(source, reader, reading, flags, isInput);
  }
  for (const path of archives) {
    await attempt(nameOf(path), () =>
      withSource(path, (source) => withReading(source, flags, options, (reading) => extractOne(source, reading))),
    );
  }
}
