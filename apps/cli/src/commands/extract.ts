import { kindBehindStub, kindByName, kindByStart } from '../archives/detect.js';
import { encodingNamed } from '../archives/encoding.js';
import { Extraction, type ExtractionFlags } from '../archives/extraction.js';
import { entryName, meter, totalSize, withArchive, type Archive, type Entry } from '../archives/open.js';
import { nameOf, withSource } from '../io/source.js';
import { withProgress } from '../progress.js';
import { attempt, reportFailure, say, warn } from '../report.js';

interface ExtractFlags extends ExtractionFlags {
  maxOutput?: number;
  encoding?: string;
  verbose?: boolean;
}

/** A name stands for its entry, or for all under its folder. */
function choose(entries: readonly Entry[], names: string[]): readonly Entry[] {
  const matches = (entry: Entry, name: string): boolean =>
    [entry.name, entryName(entry)].some((own) => own === name || own.startsWith(name.replace(/\/?$/, '/')));
  for (const name of names)
    if (!entries.some((entry) => matches(entry, name))) reportFailure(name, new Error('is not in the archive'));
  return names.length === 0 ? entries : entries.filter((entry) => names.some((name) => matches(entry, name)));
}

async function extractFrom(archive: Archive, archiveName: string, names: string[], flags: ExtractFlags): Promise<void> {
  const entries = choose(archive.inOrder, names);
  const extraction = new Extraction(flags);
  await withProgress(archiveName, totalSize(entries), flags.quiet, async (update) => {
    const contents = meter(flags.maxOutput, update);
    for (const entry of entries) {
      if (flags.verbose) say(archiveName, entryName(entry));
      const title = `${archiveName}: ${entryName(entry)}`;
      await attempt(title, () => extraction.write(entry, contents(archive, entry), title));
    }
  });
  extraction.finish();
  if (archive.incomplete === undefined) return;
  const isFile = (name: string): boolean => entries.some((entry) => entry.type === 'file' && entry.name === name);
  if (names.length > 0 && names.every(isFile)) warn(archiveName, archive.incomplete, flags.quiet);
  else throw new Error(archive.incomplete);
}

export async function extract(path: string, names: string[], flags: ExtractFlags): Promise<void> {
  const encoding = await encodingNamed(flags.encoding);
  await attempt(nameOf(path), () =>
    withSource(path, async (source) => {
      const kind =
        (await kindByStart(source)) ?? (await kindBehindStub(source, flags.quiet)) ?? (await kindByName(path));
      if (!kind) throw new Error('not a ZIP archive or a cabinet');
      await withArchive(source, { kind, encoding, quiet: flags.quiet }, (archive) =>
        extractFrom(archive, source.name, names, flags),
      );
    }),
  );
}
