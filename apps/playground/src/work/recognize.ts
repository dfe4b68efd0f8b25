/** Finds out what a file is, and opens it. The page decompresses it first, so that its content can be saved too. */
import { formatByName, formatByStart, headOf, recognizeStart, searchForArchive } from '@lz/archive/internal';
import { findMethod } from '@lz/registry';
import { Peekable } from '@lz/registry/internal';
import { summarize, type ArchiveSummary } from './archives.js';
import { chunksOf } from './blobs.js';
import { decompress, isWrongGuess, likenessOf, type Decompressed } from './decompress.js';
import type { NamedBlob } from './messages.js';
import { openingOfFile } from './opening.js';

/** A compressed archive has both of the first two, and an ordinary file nothing. */
export interface Recognized {
  compressed?: Decompressed;
  archive?: ArchiveSummary;
  /** Where the archive starts, if other data comes before it. */
  stubLength?: number;
  /** A format that we know of, but cannot read. */
  foreign?: string;
}

/** Says what the file was taken for, if it fails as that. */
const blaming = <Result>(format: string, work: Promise<Result>): Promise<Result> =>
  work.catch((error: Error) => {
    error.message = `it cannot be read as ${format}: ${error.message}`;
    throw error;
  });

const openArchive = (
  { likeness: { title } }: { likeness: { title: string } },
  file: NamedBlob,
): Promise<ArchiveSummary> => blaming(title, summarize(title, file));

async function withArchiveInside(compressed: Decompressed): Promise<Recognized> {
  const { content } = compressed;
  const head = await headOf(new Peekable(chunksOf(content.blob)));
  const named = formatByName(content.name);
  const format = formatByStart(head) ?? (named?.mayBeEmpty?.(head) ? named : undefined);
  return { compressed, archive: format && (await openArchive(format, content)) };
}

/** For a format that neither content nor name tells. */
export const openAs = async (file: NamedBlob, method: string, options: object): Promise<Recognized> =>
  withArchiveInside(await blaming(method, decompress(file, findMethod(method), options)));

export async function recognize(file: NamedBlob): Promise<Recognized> {
  const [stream, opening] = [new Peekable(chunksOf(file.blob)), openingOfFile(file)];
  const { format: byStart, method, isGuess } = (await recognizeStart(stream, opening)) ?? {};
  if (byStart) return { archive: await openArchive(byStart, file) };
  const compressed =
    method &&
    (await blaming(method.name, decompress(file, method)).catch((error: unknown) => {
      if (!isGuess || !isWrongGuess(error)) throw error;
    }));
  if (compressed) return withArchiveInside(compressed);
  const { format, prefixLength, foreign, isGuess: isEmpty } = await searchForArchive(stream, opening);
  // A file that starts with zeros is more likely one to compare than an empty archive.
  if (format && !isEmpty) return { archive: await openArchive(format, file), stubLength: prefixLength };
  return { foreign: foreign ?? likenessOf(await headOf(stream)) };
}
