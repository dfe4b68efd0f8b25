/** What `test` and `list` share. Both decode all of a compressed file: a size in a trailer is wrong past 4 GiB and for joined files. */
import { Reader, headOf, openReader, unwrap, type Content } from '@lz/archive/internal';
import { identityOf } from '@lz/archive/internal/files';
import { lengthOf } from '@lz/container/internal';
import { plainNameOf, refuseTerminal } from '../commands/decompress.js';
import { unknownFormat } from '../identify.js';
import { collecting } from '../io/garbage.js';
import { nameOf, withSource, type Source } from '../io/source.js';
import { listInputs } from '../io/walk.js';
import { withProgress } from '../progress.js';
import { attempt, failureCount } from '../report.js';
import { optionsOf, withReading, type Reading, type ReadingFlags } from './reading.js';
import { Sets } from './sets.js';
import { seemsPacked } from './several.js';

export interface InspectFlags extends ReadingFlags {
  recursive?: boolean;
  json?: boolean;
  suffix?: string;
  entries?: boolean;
}

export interface Inspector {
  /** Whether an archive inside a codec is read as an archive. */
  looksInside: boolean;
  /** @param length Of what the codec has decoded. */
  stream?(source: Source, content: Content, length: number): unknown;
  archive(source: Source, reader: Reader, reading: Reading): Promise<void>;
  /** After an input with no error. */
  passed?(source: Source): Promise<void>;
}

async function inspect(source: Source, reading: Reading, flags: InspectFlags, inspector: Inspector): Promise<void> {
  const { opening, settings } = reading;
  const { codecOptions, maxOutputLength } = settings;
  // What is decoded only to be measured counts toward the limit too.
  settings.codecOptions = (specs, owner) => ({ ...codecOptions(specs, owner), maxOutputLength });
  settings.outermostOnly = !inspector.looksInside;
  settings.prefersDirectory = true;
  const content = await unwrap(opening);
  const { format, foreign, codecs, isByNameOnly } = content;
  if (!format && !foreign && codecs.length === 0) throw unknownFormat(await headOf(content.stream));
  const isArchive = codecs.length === 0 || flags.entries || (inspector.looksInside && format && !isByNameOnly);
  const reader = isArchive && (await Reader.open(content, opening));
  reading.checkWords(content);
  if (reader) return inspector.archive(source, reader, reading);
  const length = await withProgress(source.name, source.size, flags.quiet, (update) => {
    source.onProgress = update;
    return lengthOf(collecting(content.stream));
  });
  await inspector.stream?.(source, content, length);
}

export async function forEachInput(paths: string[], flags: InspectFlags, inspector: Inspector): Promise<void> {
  refuseTerminal(paths);
  const options = await optionsOf(flags);
  const sets = new Sets();
  const hasBeenRead = (source: Source): Promise<boolean> =>
    withReading(source, { quiet: true }, options, async ({ opening, files }) => {
      // An incomplete set fails to open, but has led to its parts by then.
      await openReader(opening).catch(() => {});
      return sets.hasRead(identityOf(source.stats), files);
    });
  /** Under a folder, a file is taken if its name or its start says that it is compressed. */
  const objection = (path: string): Promise<string | undefined> =>
    withSource(path, async (source) => {
      if (sets.hasOpened(identityOf(source.stats)) && (await withSource(path, hasBeenRead)))
        return 'has been read with another part of its set';
      const isPacked =
        plainNameOf(path, flags.suffix) !== undefined || (!flags.method && (await seemsPacked(source, options)));
      return isPacked ? undefined : 'is in no known compressed format';
    });
  async function inspectOne(source: Source): Promise<void> {
    const before = failureCount();
    await withReading(source, flags, options, (reading) =>
      inspect(source, reading, flags, inspector).finally(() => {
        const own = identityOf(source.stats);
        sets.note(own, new Set([...reading.files].filter((file) => file !== own)));
      }),
    );
    if (failureCount() === before) await inspector.passed?.(source);
  }
  for await (const path of listInputs(paths, flags, objection))
    await attempt(nameOf(path), () => withSource(path, inspectOne));
}
