import { entryName, visit, type Archive, type Item } from '../archives/archive.js';
import { kindBehindStub, kindByName, kindByStart, kindIfEmpty } from '../archives/detect.js';
import { Extraction, type ExtractionFlags } from '../archives/extraction.js';
import type { ArchiveKind } from '../archives/formats.js';
import { openingOf, withArchive, type OpeningFlags } from '../archives/open.js';
import { Provisional } from '../archives/provisional.js';
import { selectionOf, type Selection } from '../archives/selection.js';
import { decoded } from '../archives/tar.js';
import { isEarlierPart } from '../archives/zip.js';
import type { DecodeFlags, Decoding } from '../decoding.js';
import { isCompressed } from '../identify.js';
import { writeToStdout } from '../io/sink.js';
import { nameOf, withSource, type Source } from '../io/source.js';
import { attempt, reportFailure, say, warn } from '../report.js';
import { plainNameOf, refuseTerminal } from './decompress.js';

interface ExtractFlags extends ExtractionFlags, OpeningFlags, Pick<DecodeFlags, 'maxOutput' | 'threads'> {
  verbose?: boolean;
  exclude?: string[];
  stdout?: boolean;
  salvage?: boolean;
}

/** For `-c`. */
async function print(item: Item, title: string, selection: Selection, quiet: boolean | undefined): Promise<void> {
  const { entry } = item;
  if (entry.type === 'file') return void (await writeToStdout(item.chunks()));
  if (entry.type === 'folder') return;
  const what = entry.type === 'hardlink' ? `a hard link to ${entry.target}, which has the data` : `a ${entry.type}`;
  if (selection.names(entry)) throw new Error(`is ${what}`);
  warn(title, `skipped, since it is ${what}`, quiet);
}

async function extractFrom(source: Source, archive: Archive, names: string[], flags: ExtractFlags): Promise<void> {
  const selection = await selectionOf(names, flags.exclude, archive.entries);
  const extraction = flags.stdout ? undefined : new Extraction(flags, archive);
  const provisional = extraction && new Provisional(extraction);
  /** What has gone to standard output before the directory has told its type. */
  const printed = new Map<Item['entry'], string>();
  const quiet = flags.quiet || (flags.stdout && process.stdout.isTTY);
  try {
    await visit(source, archive, { ...flags, quiet }, selection.picks, (item, title) => {
      if (flags.verbose) say(source.name, entryName(item.entry));
      if (!extraction && item.entry.isConfirmed === false) printed.set(item.entry, title);
      if (!extraction) return print(item, title, selection, flags.quiet);
      return (item.entry.isConfirmed === false ? provisional! : extraction).write(item, title);
    });
  } finally {
    if ((await provisional?.settle(selection.picks)) === false)
      warn(source.name, 'modes and links are not known without the directory, so all are plain files', flags.quiet);
    extraction?.finish();
  }
  for (const [{ type }, title] of printed)
    if (type === 'link') reportFailure(title, new Error('is a link, whose target has been written as if it were data'));
  selection.reportMissing();
  if (archive.incomplete === undefined) return;
  const isFile = (word: string): boolean => archive.entries!.some(({ type, name }) => type === 'file' && name === word);
  if (names.length > 0 && names.every(isFile)) warn(source.name, archive.incomplete, flags.quiet);
  else throw new Error(archive.incomplete);
}

/** The kind of archive, and its bytes: those of the source, or for a compressed tar what they decode to, with the codec. */
async function unwrap(source: Source, flags: ExtractFlags): Promise<[ArchiveKind, Source, Decoding?]> {
  const { quiet, salvage } = flags;
  const known = isEarlierPart(source.path) ? 'zip' : await kindByStart(source);
  if (known) return [known, source];
  if (await isCompressed(source)) {
    // The limit is on the entries that are written, and not on the headers and the entries that are skipped.
    const { decoding, inner } = await decoded(source, { ...flags, maxOutput: undefined });
    const kind =
      (await kindByStart(inner)) ??
      (await kindByName(plainNameOf(source.name, undefined) ?? '')) ??
      (await kindIfEmpty(inner));
    if (kind !== 'tar')
      throw new Error(`holds no tar archive (use lz decompress for other ${decoding.method.name} data)`);
    return [kind, inner, decoding];
  }
  const kind = (await kindBehindStub(source, quiet)) ?? (await kindByName(source.name)) ?? (await kindIfEmpty(source));
  // Of all formats, only ZIP has entries that can be found anywhere.
  if (!kind && salvage) return ['zip', source];
  if (!kind) throw new Error('not a tar archive, a ZIP archive or a cabinet');
  return [kind, source];
}

export async function extract(path: string, names: string[], flags: ExtractFlags): Promise<void> {
  refuseTerminal([path]);
  const { maxOutput, salvage } = flags;
  const opening = { ...(await openingOf(flags)), maxOutput, forward: salvage ? 'salvage' : 'pipes' } as const;
  await attempt(nameOf(path), () =>
    withSource(path, async (source) => {
      const [kind, inner, around] = await unwrap(source, flags);
      await withArchive(inner, kind, { ...opening, around }, (archive) => extractFrom(source, archive, names, flags));
    }),
  );
}
