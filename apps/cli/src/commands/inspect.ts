/** `test` and `list`. Both decode all of a compressed file: a size in a trailer is wrong past 4 GiB and for joined files. */
import { DETECT_LENGTH, detect } from '@lz/registry';
import { isProgram, kindBehindStub, kindByName, kindByStart, kindByStubName } from '../archives/detect.js';
import { encodingNamed } from '../archives/encoding.js';
import type { ArchiveKind } from '../archives/formats.js';
import { entryName, meter, totalSize, withArchive, type Archive } from '../archives/open.js';
import { decode, methodOf, type DecodeFlags } from '../coding.js';
import { count, formatTable, percent } from '../format.js';
import { print, printJson } from '../io/sink.js';
import { identityOf, nameOf, withSource, type Source } from '../io/source.js';
import { listInputs } from '../io/walk.js';
import { withProgress } from '../progress.js';
import { attempt, printable } from '../report.js';
import { startsAsCompressed } from '../sniff.js';
import { plainNameOf, refuseTerminal } from './decompress.js';

interface InspectFlags extends DecodeFlags {
  recursive?: boolean;
  json?: boolean;
  encoding?: string;
  suffix?: string;
}

interface Summary {
  file: string;
  /** In an archive: the entry's name, and its time. */
  entry?: string;
  mtime?: Date;
  method: string;
  /** Null in a cabinet, where files are compressed together. */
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

async function lengthOf(pieces: AsyncIterable<Uint8Array>): Promise<number> {
  let length = 0;
  for await (const piece of pieces) length += piece.length;
  return length;
}

function summarizeStream(source: Source, flags: InspectFlags): Promise<Summary> {
  return withProgress(source.name, source.size, flags.quiet, async (update) => {
    source.onProgress = update;
    const { method, pieces } = await decode(source, flags);
    const originalBytes = await lengthOf(pieces);
    return { file: source.name, method: method.name, ...sizes(source.size ?? source.bytesRead, originalBytes) };
  });
}

function testArchive(name: string, archive: Archive, flags: InspectFlags): Promise<void> {
  return withProgress(name, totalSize(archive.entries), flags.quiet, async (update) => {
    const contents = meter(flags.maxOutput, update);
    let good = 0;
    for (const entry of archive.inOrder) {
      await attempt(`${name}: ${entryName(entry)}`, () => lengthOf(contents(archive, entry)).then(() => void good++));
    }
    if (good < archive.entries.length)
      throw new Error(`${archive.entries.length - good} of ${archive.entries.length} entries failed`);
    if (archive.incomplete) throw new Error(archive.incomplete);
  });
}

/** A pipe may never end, so it is searched only if it starts as a stub does. */
async function archiveKind(source: Source, quiet: boolean | undefined): Promise<ArchiveKind | undefined> {
  const kind = await kindByStart(source);
  if (kind) return kind;
  // A stub can start as a weak header does.
  const [method, named] = [await methodOf(source), await kindByName(source.name)];
  if (method && (method.magic.length > 0 || !named || startsAsCompressed(await source.peek(DETECT_LENGTH))))
    return undefined;
  const searches = source.size !== undefined || (await isProgram(source));
  return (searches ? await kindBehindStub(source, quiet) : undefined) ?? named;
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

async function forEachInput(
  paths: string[],
  flags: InspectFlags,
  inspect: (source: Source, archive?: Archive) => Promise<void>,
): Promise<void> {
  refuseTerminal(paths);
  const opening = { encoding: await encodingNamed(flags.encoding), quiet: flags.quiet, members: new Set<string>() };
  const objection = (path: string): Promise<string | undefined> =>
    withSource(path, async (source) => {
      if (opening.members.has(identityOf(source.stats))) return 'has been read with the first cabinet of its set';
      return (await holdsCompressedData(source, flags)) ? undefined : 'is in no known compressed format';
    });
  for await (const path of listInputs(paths, flags, objection)) {
    await attempt(nameOf(path), () =>
      withSource(path, async (source) => {
        const kind = flags.method ? undefined : await archiveKind(source, flags.quiet);
        if (!kind) return inspect(source);
        return withArchive(source, { ...opening, kind }, (archive) => inspect(source, archive));
      }),
    );
  }
}

export function test(paths: string[], flags: InspectFlags): Promise<void> {
  return forEachInput(paths, flags, async (source, archive) => {
    await (archive ? testArchive(source.name, archive, flags) : summarizeStream(source, flags));
    if (!flags.quiet) await print(`${printable(source.name)}: OK`);
  });
}

export async function list(paths: string[], flags: InspectFlags): Promise<void> {
  const summaries: Summary[] = [];
  await forEachInput(paths, flags, async (source, archive) => {
    if (!archive) summaries.push(await summarizeStream(source, flags));
    for (const entry of archive?.entries ?? []) {
      const { mtime, method, compressedSize = null, size } = entry;
      // JSON is for programs, which may not take the escapes that stand for bytes.
      const name = flags.json ? entry.name : entryName(entry);
      summaries.push({ file: source.name, entry: name, mtime, method, ...sizes(compressedSize, size) });
    }
    if (archive?.incomplete) throw new Error(archive.incomplete);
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
