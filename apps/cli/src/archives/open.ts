import { open, stat, type FileHandle } from 'node:fs/promises';
import { basename, dirname } from 'node:path';
import type { Codec } from '@lz/core/internal';
import type { ArchiveEntry, ArchiveReader, ArchiveSource, ReadOptions } from '@lz/core/archive';
import { fileSource } from '@lz/core/node';
import { loadMethod } from '@lz/registry';
import { STANDARD, childrenOf, onDisk, pathIn, textOfName } from '../io/names.js';
import { identityOf, type Source } from '../io/source.js';
import { warn } from '../report.js';
import { archiveFormats, type ArchiveKind } from './formats.js';

/** With what only some formats have. */
export interface Entry extends ArchiveEntry {
  compressedSize?: number;
  crc32?: number;
  /** Those of MS-DOS. */
  attributes?: number;
}

export interface Archive extends ArchiveReader<Entry> {
  /** The entries in the order to read them. In another, each of a cabinet's could cost all the data before it. */
  readonly inOrder: readonly Entry[];
  /** Why the entries are not all that there are. */
  readonly incomplete: string | undefined;
}

export interface Opening {
  kind: ArchiveKind;
  encoding: ReadOptions['encoding'];
  quiet?: boolean;
  /** Gets the identities of the further files of a set. */
  members?: Set<string>;
}

export async function zipCodecs(): Promise<Codec[]> {
  return Promise.all((await archiveFormats()).zip.codecs.map(loadMethod));
}

/** A name from Unix that is not UTF-8 is in no code page that we know, so its bytes are kept where files can have them. */
export function entryName({ name, rawName, nameIsGuessed, madeOnDos }: Entry): string {
  const takesBytes = process.platform !== 'win32' && process.platform !== 'darwin';
  return nameIsGuessed && !madeOnDos && takesBytes ? textOfName(rawName) : name;
}

/** The next cabinet of a set is looked for only beside the first, and as on Windows in any case. */
async function findBeside(first: string, untrusted: string): Promise<string | undefined> {
  const name = untrusted.replace(/^.*[\\/]/s, '');
  const isFile = async (path: string): Promise<boolean> =>
    (await stat(onDisk(path)).catch(() => undefined))?.isFile() ?? false;
  const exact = pathIn(dirname(first), name);
  if (await isFile(exact)) return exact;
  for (const path of childrenOf(dirname(first))) {
    if (basename(path).toLowerCase() === name.toLowerCase() && (await isFile(path))) return path;
  }
  return undefined;
}

type OpenFile = (path: string) => Promise<ArchiveSource>;

async function openCabinet(
  source: Source,
  data: ArchiveSource,
  opening: Opening,
  openFile: OpenFile,
): Promise<Archive> {
  const { openCab, byPlaceOfData } = await import('@lz/cab');
  const openNext = async (name: string): Promise<ArchiveSource | undefined> => {
    const path = source.path === STANDARD ? undefined : await findBeside(source.path, name);
    if (path === undefined) return undefined;
    opening.members?.add(identityOf(await stat(onDisk(path))));
    return openFile(path);
  };
  const cabinet = await openCab(data, { encoding: opening.encoding, localTime: true, openNext });
  const { missingNext, missingPrevious } = cabinet;
  if (missingPrevious !== undefined)
    warn(source.name, `it follows ${missingPrevious} in its set, and the files before it are left out`, opening.quiet);
  return {
    ...cabinet,
    inOrder: [...cabinet.entries].sort(byPlaceOfData),
    incomplete: missingNext === undefined ? undefined : `the next cabinet of the set, ${missingNext}, is missing`,
  };
}

async function openZipArchive(data: ArchiveSource, { encoding }: Opening): Promise<Archive> {
  const zip = await (await import('@lz/zip')).openZip(data, { encoding, codecs: await zipCodecs() });
  const incomplete = zip.followsAnother ? 'it holds several archives, and only the last is read' : undefined;
  return { ...zip, inOrder: zip.entries, incomplete };
}

/** Opens an archive for the time of `use`. What is not a file is read into memory first. */
export async function withArchive<Result>(
  source: Source,
  opening: Opening,
  use: (archive: Archive) => Promise<Result>,
): Promise<Result> {
  const files: FileHandle[] = [];
  const openFile: OpenFile = async (path) => fileSource(files[files.push(await open(onDisk(path))) - 1]);
  try {
    const data = source.size === undefined ? await source.peek(Infinity) : await openFile(source.path);
    return await use(
      await (opening.kind === 'cab' ? openCabinet(source, data, opening, openFile) : openZipArchive(data, opening)),
    );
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
