/** `test` and `list`. Both decode all of a compressed file: a size in a trailer is wrong past 4 GiB and for joined files. */
import { DETECT_LENGTH, detect } from '@lz/registry';
import {
  entryName,
  originalName,
  visit,
  type Archive,
  type Entry,
  type Item,
  type Opening,
} from '../archives/archive.js';
import { isProgram, kindBehindStub, kindByName, kindByStart, kindByStubName, kindIfEmpty } from '../archives/detect.js';
import type { ArchiveKind } from '../archives/formats.js';
import { openingOf, withArchive, type OpeningFlags } from '../archives/open.js';
import { excluderOf } from '../archives/selection.js';
import { decoded } from '../archives/tar.js';
import { isEarlierPart } from '../archives/zip.js';
import type { DecodeFlags, Decoding } from '../decoding.js';
import { count, formatTable, percent } from '../format.js';
import { isCompressed } from '../identify.js';
import { lengthOf, print, printJson } from '../io/sink.js';
import { identityOf, nameOf, withSource, type Source } from '../io/source.js';
import { listInputs } from '../io/walk.js';
import { withProgress } from '../progress.js';
import { attempt, failureCount, printable } from '../report.js';
import { plainNameOf, refuseTerminal } from './decompress.js';

interface InspectFlags extends DecodeFlags, OpeningFlags {
  recursive?: boolean;
  json?: boolean;
  suffix?: string;
  entries?: boolean;
  exclude?: string[];
}

interface Summary {
  file: string;
  /** In an archive: the entry's name, and its time. */
  entry?: string;
  mtime?: Date;
  type?: Entry['type'];
  /** Of a link in a tar. */
  target?: string;
  method: string;
  /** Null in a cabinet or a tar, where files are compressed together. */
  compressedBytes: number | null;
  originalBytes: number;
  ratio: number | null;
}

const sizes = (
  compressedBytes: number | null,
  originalBytes: number,
): Pick<Summary, 'compressedBytes' | 'originalBytes' | 'ratio'> => ({
  compressedBytes,
  originalBytes,
  ratio: originalBytes === 0 || compressedBytes === null ? null : compressedBytes / originalBytes,
});

/** What a compressed file holds, where that is not read as an archive. */
interface Stream {
  decoding: Decoding;
  inner: Source;
}

function summarizeStream(source: Source, { decoding, inner }: Stream, flags: InspectFlags): Promise<Summary> {
  return withProgress(source.name, source.size, flags.quiet, async (update) => {
    source.onProgress = update;
    const originalBytes = await lengthOf(inner);
    return {
      file: source.name,
      method: decoding.method.name,
      ...sizes(source.size ?? source.bytesRead, originalBytes),
    };
  });
}

async function pickerOf({ exclude }: InspectFlags): Promise<(entry: Entry) => boolean> {
  const isExcluded = await excluderOf(exclude);
  return (entry) => !isExcluded(entryName(entry));
}

async function testArchive(source: Source, archive: Archive, flags: InspectFlags): Promise<void> {
  const check = ({ chunks }: Item): Promise<number> => lengthOf(chunks({ skipHoles: true }));
  const { count: visited, failed } = await visit(source, archive, flags, await pickerOf(flags), check);
  // Without a directory, the count may be of a part only.
  if (failed > 0 && archive.entries) throw new Error(`${failed} of ${visited} entries failed`);
  if (archive.incomplete) throw new Error(archive.incomplete);
}

/** A pipe may never end, so it is searched only if it starts as a stub does. */
async function archiveKind(source: Source, quiet: boolean | undefined): Promise<ArchiveKind | undefined> {
  const kind = isEarlierPart(source.path) ? 'zip' : await kindByStart(source);
  if (kind || (await isCompressed(source))) return kind;
  const searches = source.size !== undefined || (await isProgram(source));
  const found = searches ? await kindBehindStub(source, quiet) : undefined;
  return found ?? (await kindByName(source.name)) ?? kindIfEmpty(source);
}

/** Under a folder, a file is taken if its name or its start says that it is compressed. */
async function holdsCompressedData(source: Source, flags: InspectFlags): Promise<boolean> {
  if (plainNameOf(source.path, flags.suffix) !== undefined) return true;
  if (flags.method) return false;
  if (await kindByName(source.name)) return true;
  if (detect(await source.peek(DETECT_LENGTH))?.magic.length || (await kindByStart(source))) return true;
  const mayHaveStub = (await kindByStubName(source.name)) !== undefined || (await isProgram(source));
  return mayHaveStub && (await archiveKind(source, true)) !== undefined;
}

interface Inspector {
  /** Whether a tar inside a codec is read as an archive. */
  looksInside: boolean;
  stream(source: Source, stream: Stream): Promise<unknown>;
  archive(source: Source, archive: Archive): Promise<void>;
  /** After an input with no fault. */
  passed?(source: Source): Promise<void>;
}

async function inspect(source: Source, flags: InspectFlags, opening: Opening, inspector: Inspector): Promise<unknown> {
  const use = (archive: Archive): Promise<void> => inspector.archive(source, archive);
  const kind = flags.method ? undefined : await archiveKind(source, flags.quiet);
  if (kind) return withArchive(source, kind, opening, use);
  const stream = await decoded(source, flags);
  const mayBeTar = flags.entries || (await kindByName(plainNameOf(source.name, undefined) ?? '')) === 'tar';
  const isTar =
    inspector.looksInside &&
    ((await kindByStart(stream.inner)) ?? (mayBeTar && (await kindIfEmpty(stream.inner)))) === 'tar';
  if (isTar) return withArchive(stream.inner, 'tar', { ...opening, around: stream.decoding }, use);
  if (flags.entries) throw new Error('holds no tar archive, so it has no entries');
  return inspector.stream(source, stream);
}

async function forEachInput(paths: string[], flags: InspectFlags, inspector: Inspector): Promise<void> {
  refuseTerminal(paths);
  const opening = { ...(await openingOf(flags)), members: new Set<string>() };
  const objection = (path: string): Promise<string | undefined> =>
    withSource(path, async (source) => {
      if (opening.members.has(identityOf(source.stats))) return 'has been read with another part of its set';
      return (await holdsCompressedData(source, flags)) ? undefined : 'is in no known compressed format';
    });
  for await (const path of listInputs(paths, flags, objection)) {
    await attempt(nameOf(path), () =>
      withSource(path, async (source) => {
        const before = failureCount();
        await inspect(source, flags, opening, inspector);
        if (failureCount() === before) await inspector.passed?.(source);
      }),
    );
  }
}

export function test(paths: string[], flags: InspectFlags): Promise<void> {
  return forEachInput(paths, flags, {
    looksInside: !flags.method,
    stream: (source, stream) => summarizeStream(source, stream, flags),
    archive: (source, archive) => testArchive(source, archive, flags),
    passed: flags.quiet ? undefined : (source) => print(`${printable(source.name)}: OK`),
  });
}

export async function list(paths: string[], flags: InspectFlags): Promise<void> {
  const summaries: Summary[] = [];
  const picks = await pickerOf(flags);
  const add = (file: string, entry: Entry): void => {
    const { mtime, type, target, method, compressedSize = null, size = 0 } = entry;
    // JSON is for programs, which may not take the escapes that stand for bytes.
    const name = flags.json ? originalName(entry) : entryName(entry);
    summaries.push({
      file,
      entry: name,
      mtime,
      type,
      target,
      method,
      ...sizes(compressedSize, target === undefined ? size : 0),
    });
  };
  await forEachInput(paths, flags, {
    looksInside: flags.entries ?? false,
    stream: async (source, stream) => summaries.push(await summarizeStream(source, stream, flags)),
    async archive(source, archive): Promise<void> {
      if (archive.entries) for (const entry of archive.entries.filter(picks)) add(source.name, entry);
      else await visit(source, archive, flags, picks, ({ entry }) => add(source.name, entry));
      if (archive.incomplete) throw new Error(archive.incomplete);
    },
  });
  if (flags.json) return printJson(summaries);
  if (summaries.length === 0) return;
  const rows = summaries.map(({ file, entry, method, compressedBytes, originalBytes }) => [
    method,
    compressedBytes === null ? '-' : count(compressedBytes),
    count(originalBytes),
    compressedBytes === null ? '-' : percent(compressedBytes, originalBytes),
    entry === undefined ? file : paths.length > 1 || flags.recursive ? `${file}: ${entry}` : entry,
  ]);
  await print(formatTable(['method', 'compressed', 'original', 'ratio', 'name'], 'lrrrl', rows));
}
