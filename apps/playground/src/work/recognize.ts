/** Finds out what a file is, and opens it. */
import { toRandomAccess } from '@lz/container/internal';
import { findMethod } from '@lz/registry';
import { ARCHIVE_FORMATS, type ArchiveFormat } from './archive-formats.js';
import { summarize, type ArchiveSummary } from './archives.js';
import { bytesOf } from './blobs.js';
import { decompress, isWrongGuess, likenessOf, methodOf, type Decompressed } from './decompress.js';
import type { NamedBlob } from './messages.js';

/** A compressed archive has both of the first two, and an ordinary file nothing. */
export interface Recognized {
  compressed?: Decompressed;
  archive?: ArchiveSummary;
  /** Where the archive starts, if other data comes before it. */
  stubLength?: number;
  /** A format that we know of, but cannot read. */
  foreign?: string;
}

/** Formats that share a start, as zstd and LZ4 do their skippable frames, differ only after it. */
const HEAD_LENGTH = 1 << 20;

const headOf = (blob: Blob): Promise<Uint8Array> => bytesOf(blob.slice(0, HEAD_LENGTH));

const formatByStart = (head: Uint8Array): ArchiveFormat | undefined =>
  ARCHIVE_FORMATS.find(({ facts }) => facts.recognizes(head));

const formatByName = (name: string): ArchiveFormat | undefined =>
  ARCHIVE_FORMATS.find(({ facts: { extension, otherExtensions = [] } }) =>
    [extension, ...otherExtensions].some((end) => name.toLowerCase().endsWith(end)),
  );

/** The one that starts first, since a later one may be a file inside it. */
async function findBehindStub(blob: Blob): Promise<{ format: ArchiveFormat; start: number } | undefined> {
  const source = toRandomAccess(blob);
  let first;
  for (const format of ARCHIVE_FORMATS) {
    const found = await format.facts.find?.(source);
    if (found && found.start < (first?.start ?? Infinity)) first = { format, ...found };
  }
  if (!first) return undefined;
  // The find is then a file in a cut archive, and opening that will say so.
  for (const format of ARCHIVE_FORMATS)
    if (format !== first.format && (await format.facts.encloses?.(source, first.start, first.end)))
      return { format, start: 0 };
  return first;
}

/** Says what the file was taken for, if it fails as that. */
const blaming = <Result>(format: string, work: Promise<Result>): Promise<Result> =>
  work.catch((error: Error) => {
    error.message = `it cannot be read as ${format}: ${error.message}`;
    throw error;
  });

const openArchive = (format: ArchiveFormat, blob: Blob): Promise<ArchiveSummary> =>
  blaming(format.facts.likeness.title, summarize(format, blob));

async function withArchiveInside(compressed: Decompressed): Promise<Recognized> {
  const { name, blob } = compressed.content;
  const head = await headOf(blob);
  const named = formatByName(name);
  const format = formatByStart(head) ?? (named?.facts.mayBeEmpty?.(head) ? named : undefined);
  return { compressed, archive: format && (await openArchive(format, blob)) };
}

/** For a format that neither content nor name tells. */
export const openAs = async (file: NamedBlob, method: string, options: object): Promise<Recognized> =>
  withArchiveInside(await blaming(method, decompress(file, findMethod(method), options)));

async function decompressIfKnown(file: NamedBlob, head: Uint8Array): Promise<Decompressed | undefined> {
  const found = methodOf(file.name, head);
  if (!found) return undefined;
  try {
    return await blaming(found.method.name, decompress(file, found.method));
  } catch (error) {
    if (found.isGuess && isWrongGuess(error)) return undefined;
    throw error;
  }
}

export async function recognize(file: NamedBlob): Promise<Recognized> {
  const head = await headOf(file.blob);
  const byStart = formatByStart(head);
  if (byStart) return { archive: await openArchive(byStart, file.blob) };
  const compressed = await decompressIfKnown(file, head);
  if (compressed) return withArchiveInside(compressed);
  // An archive inside another kind of container is one of its files, and would pass for all of them.
  const foreign = likenessOf(head);
  const named = formatByName(file.name);
  const found = foreign || (named && !named.facts.find) ? undefined : await findBehindStub(file.blob);
  const format = found?.format ?? named;
  return format ? { archive: await openArchive(format, file.blob), stubLength: found?.start } : { foreign };
}
