/** `test` and `list`. Both decode all of a compressed file: a size in a trailer is wrong past 4 GiB and for joined files. */
import { archiveKind, meter, totalSize, withArchive, type Archive } from '../archives/open.js';
import { decode, type DecodeFlags } from '../coding.js';
import { count, formatTable, percent } from '../format.js';
import { print, printJson } from '../io/sink.js';
import { nameOf, withSource, type Source } from '../io/source.js';
import { withProgress } from '../progress.js';
import { attempt, printable } from '../report.js';
import { compressedInputs } from './decompress.js';

interface InspectFlags extends DecodeFlags {
  recursive?: boolean;
  json?: boolean;
  encoding?: string;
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
      await attempt(`${name}: ${entry.name}`, () => lengthOf(contents(archive, entry)).then(() => void good++));
    }
    if (good < archive.entries.length)
      throw new Error(`${archive.entries.length - good} of ${archive.entries.length} entries failed`);
  });
}

async function forEachInput(
  paths: string[],
  flags: InspectFlags,
  inspect: (source: Source, archive?: Archive) => Promise<void>,
): Promise<void> {
  for (const path of compressedInputs(paths, flags.recursive)) {
    await attempt(nameOf(path), () =>
      withSource(path, async (source) => {
        if (flags.method || !(await archiveKind(source))) return inspect(source);
        return withArchive(path, source, flags.encoding, (archive) => inspect(source, archive));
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
    for (const { name, mtime, method, compressedSize, size } of archive?.entries ?? []) {
      summaries.push({ file: source.name, entry: name, mtime, method, ...sizes(compressedSize ?? null, size) });
    }
  });
  if (flags.json) return printJson(summaries);
  if (summaries.length === 0) return;
  const rows = summaries.map(({ file, entry, method, compressedBytes, originalBytes }) => [
    method,
    compressedBytes === null ? '-' : count(compressedBytes),
    count(originalBytes),
    compressedBytes === null ? '-' : percent(compressedBytes, originalBytes),
    entry === undefined ? file : paths.length > 1 ? `${file}: ${entry}` : entry,
  ]);
  await print(formatTable(['method', 'compressed', 'original', 'ratio', 'name'], 'lrrrl', rows));
}
