/** Tells which kind of archive an input is, if any. */
import { open } from 'node:fs/promises';
import { toRandomAccess } from '@lz/container/internal';
import type { RandomAccess } from '@lz/core/archive';
import { decodeLatin1 } from '@lz/core/internal';
import { fileSource } from '@lz/core/node';
import type { ArchiveFacts } from '@lz/facts/internal';
import { DETECT_LENGTH } from '@lz/registry';
import { onDisk } from '../io/names.js';
import type { Source } from '../io/source.js';
import { warn } from '../report.js';
import { startsAsCompressed } from '../sniff.js';
import { archiveFormats, type ArchiveKind } from './formats.js';

/** How scripts and the programs of Windows and Linux start. */
const PROGRAM = /^(#!|MZ|.ELF)/s;
/** How ar, cpio and RAR archives start. */
const BUNDLE = /^(!<arch>|0707|\xc7q|Rar!)/;

async function kindWhere(test: (facts: ArchiveFacts) => boolean): Promise<ArchiveKind | undefined> {
  const formats = await archiveFormats();
  return (Object.keys(formats) as ArchiveKind[]).find((kind) => test(formats[kind]));
}

const endsInOneOf = (path: string, ends: readonly string[]): boolean =>
  ends.some((end) => path.toLowerCase().endsWith(end));

/** Enough of the start for every format. */
async function headOf(source: Source): Promise<Uint8Array> {
  const lengths = Object.values(await archiveFormats()).map(({ headLength = DETECT_LENGTH }) => headLength);
  return source.peek(Math.max(...lengths));
}

export async function kindByStart(source: Source): Promise<ArchiveKind | undefined> {
  const head = await headOf(source);
  return kindWhere((facts) => facts.recognizes(head));
}

/** The last guess, for what is in no other format. */
export async function kindIfEmpty(source: Source): Promise<ArchiveKind | undefined> {
  const head = await headOf(source);
  return kindWhere((facts) => facts.mayBeEmpty?.(head) ?? false);
}

/** By the format's own extensions. */
export const kindByName = (path: string): Promise<ArchiveKind | undefined> =>
  kindWhere(({ extension, otherExtensions = [] }) => endsInOneOf(path, [extension, ...otherExtensions]));

/** By the extensions under which it may have a stub. */
export const kindByStubName = (path: string): Promise<ArchiveKind | undefined> =>
  kindWhere(({ stubExtensions }) => endsInOneOf(path, stubExtensions));

export const isProgram = async (source: Source): Promise<boolean> =>
  PROGRAM.test(decodeLatin1((await source.peek(DETECT_LENGTH)).subarray(0, DETECT_LENGTH)));

interface Find {
  kind: ArchiveKind;
  start: number;
  end: number;
}

/** The archives of each format that are not only a file inside another. The first is the one to read. */
async function findAll(source: RandomAccess): Promise<Find[]> {
  const formats = Object.entries(await archiveFormats()) as [ArchiveKind, ArchiveFacts][];
  let finds: Find[] = [];
  for (const [kind, facts] of formats) {
    const limit = finds[0]?.start ?? source.size;
    const found = await facts.find?.({ ...source, size: limit });
    if (found) finds = found.end > limit ? [{ kind, ...found }] : [...finds, { kind, ...found }];
  }
  const [first] = finds;
  for (const [kind, facts] of formats) {
    // Opening it will then say what is wrong with it.
    if (first && first.kind !== kind && (await facts.encloses?.(source, first.start, first.end)))
      return [{ kind, start: 0, end: source.size }];
  }
  return finds;
}

async function search(
  source: Source,
  data: RandomAccess,
  quiet: boolean | undefined,
): Promise<ArchiveKind | undefined> {
  const [first, ...others] = await findAll(data);
  if (!first) return undefined;
  for (const { kind, start } of others)
    warn(source.name, `its stub holds a ${kind} archive at byte ${start}, which is left out`, quiet);
  // A program may have a signature or more code after its archive.
  const isExpected =
    (await isProgram(source)) || (await kindByStubName(source.name)) || (await kindByName(source.name));
  if (first.end < data.size && !isExpected)
    warn(source.name, `it is in no known format, but holds an archive at byte ${first.start}, which is read`, quiet);
  return first.kind;
}

/** Searches the whole input. What is not a file is read into memory for that. */
export async function kindBehindStub(source: Source, quiet: boolean | undefined): Promise<ArchiveKind | undefined> {
  // An archive inside another kind of container is one of its files, and would pass for all of them.
  const named = await kindByName(source.name);
  if (named && !(await archiveFormats())[named].find) return undefined;
  const head = await source.peek(DETECT_LENGTH);
  if (startsAsCompressed(head) || BUNDLE.test(decodeLatin1(head.subarray(0, DETECT_LENGTH)))) return undefined;
  if (source.size === undefined) return search(source, toRandomAccess(await source.peek(Infinity)), quiet);
  const file = await open(onDisk(source.path));
  try {
    return await search(source, await fileSource(file), quiet);
  } finally {
    await file.close();
  }
}
