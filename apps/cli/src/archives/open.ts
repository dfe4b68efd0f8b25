import { open, stat, type FileHandle } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { Codec } from '@lz/core/internal';
import type { ArchiveEntry, ArchiveReader, ArchiveSource } from '@lz/core/archive';
import { fileSource } from '@lz/core/node';
import { DETECT_LENGTH, detect, loadMethod } from '@lz/registry';
import { STANDARD, type Source } from '../io/source.js';
import { archiveFormats, type ArchiveKind } from './formats.js';

export interface Archive extends ArchiveReader<ArchiveEntry & { compressedSize?: number }> {
  /** The entries in the order to read them. In another, each of a cabinet's could cost all the data before it. */
  readonly inOrder: readonly ArchiveEntry[];
}

export async function zipCodecs(): Promise<Codec[]> {
  return Promise.all((await archiveFormats()).zip.codecs.map(loadMethod));
}

/** By the content; or, since an archive may have a stub before it, by the name. */
export async function archiveKind(source: Source): Promise<ArchiveKind | undefined> {
  const head = await source.peek(DETECT_LENGTH);
  const formats = await archiveFormats();
  const kinds = Object.keys(formats) as ArchiveKind[];
  const name = source.name.toLowerCase();
  const mayHaveStub = (kind: ArchiveKind): boolean => formats[kind].stubExtensions.some((end) => name.endsWith(end));
  return kinds.find((kind) => formats[kind].recognizes(head)) ?? (detect(head) ? undefined : kinds.find(mayHaveStub));
}

/** Opens an archive for the time of `use`. What is not a file is read into memory first. */
export async function withArchive<Result>(
  path: string,
  source: Source,
  encoding: string | undefined,
  use: (archive: Archive) => Promise<Result>,
): Promise<Result> {
  const files: FileHandle[] = [];
  const openFile = async (name: string): Promise<ArchiveSource> => fileSource(files[files.push(await open(name)) - 1]);
  // The next cabinet of a set is looked for only beside this one.
  const openNext = async (name: string): Promise<ArchiveSource | undefined> => {
    const beside = join(dirname(path), name.replace(/^.*[\\/]/s, ''));
    for (const next of path === STANDARD
      ? []
      : [beside, join(dirname(path), name.replace(/^.*[\\/]/s, '').toLowerCase())]) {
      if ((await stat(next).catch(() => undefined))?.isFile()) return openFile(next);
    }
    return undefined;
  };
  try {
    const data = source.size === undefined ? await source.peek(Infinity) : await openFile(path);
    if ((await archiveKind(source)) === 'cab') {
      const { openCab, byPlaceOfData } = await import('@lz/cab');
      const cabinet = await openCab(data, { encoding, openNext });
      return await use({ ...cabinet, inOrder: [...cabinet.entries].sort(byPlaceOfData) });
    }
    const zip = await (await import('@lz/zip')).openZip(data, { encoding, codecs: await zipCodecs() });
    return await use({ ...zip, inOrder: zip.entries });
  } finally {
    await Promise.all(files.map((file) => file.close()));
  }
}

/** Counts the output of one archive against `--max-output`, and for the progress bar. */
export function meter(
  maxOutput: number | undefined,
  update: (done: number) => void,
): (archive: Archive, entry: ArchiveEntry) => AsyncGenerator<Uint8Array> {
  let done = 0;
  return async function* (archive, entry) {
    if (done + entry.size > (maxOutput ?? Infinity))
      throw new Error(`the output would be longer than ${maxOutput} bytes (--max-output)`);
    for await (const piece of archive.chunks(entry)) {
      update((done += piece.length));
      yield piece;
    }
  };
}

export const totalSize = (entries: readonly ArchiveEntry[]): number =>
  entries.reduce((total, entry) => total + entry.size, 0);
