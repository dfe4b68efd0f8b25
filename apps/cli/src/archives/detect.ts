/** Tells which kind of archive an input is, if any. */
import { open } from 'node:fs/promises';
import type { RandomAccess } from '@lz/core/archive';
import { decodeLatin1, type ArchiveFacts } from '@lz/core/internal';
import { toRandomAccess } from '@lz/core/internal/archive';
import { fileSource } from '@lz/core/node';
import { DETECT_LENGTH } from '@lz/registry';
import { onDisk } from '../io/names.js';
import type { Source } from '../io/source.js';
import { archiveFormats, type ArchiveKind } from './formats.js';

/** How scripts and the programs of Windows and Linux start. */
const PROGRAM = /^(#!|MZ|.ELF)/s;
const TAR_MARK = 'ustar';
const TAR_MARK_AT = 257;

async function kindWhere(test: (facts: ArchiveFacts) => boolean): Promise<ArchiveKind | undefined> {
  const formats = await archiveFormats();
  return (Object.keys(formats) as ArchiveKind[]).find((kind) => test(formats[kind]));
}

export async function kindByStart(source: Source): Promise<ArchiveKind | undefined> {
  const head = await source.peek(DETECT_LENGTH);
  return kindWhere((facts) => facts.recognizes(head));
}

/** By the format's own extension. */
export const kindByName = (path: string): Promise<ArchiveKind | undefined> =>
  kindWhere(({ extension }) => path.toLowerCase().endsWith(extension));

/** By the extensions under which it may have a stub. */
export const kindByStubName = (path: string): Promise<ArchiveKind | undefined> =>
  kindWhere(({ stubExtensions }) => stubExtensions.some((end) => path.toLowerCase().endsWith(end)));

export const isProgram = async (source: Source): Promise<boolean> =>
  PROGRAM.test(decodeLatin1((await source.peek(DETECT_LENGTH)).subarray(0, DETECT_LENGTH)));

/** The first format that finds an archive wins, unless that is only a file inside one of another. */
async function findKind(source: RandomAccess): Promise<ArchiveKind | undefined> {
  let best: { kind: ArchiveKind; start: number } | undefined;
  for (const [kind, facts] of Object.entries(await archiveFormats())) {
    const found = await facts.find?.({ ...source, size: best?.start ?? source.size });
    if (found && (!best || found.end > best.start)) best = { kind: kind as ArchiveKind, start: found.start };
  }
  return best?.kind;
}

/** Searches the whole input. What is not a file is read into memory for that. */
export async function kindBehindStub(source: Source): Promise<ArchiveKind | undefined> {
  // An archive in a tar is one of its files, and would pass for all of them.
  const head = await source.peek(TAR_MARK_AT + TAR_MARK.length);
  if (decodeLatin1(head.subarray(TAR_MARK_AT, TAR_MARK_AT + TAR_MARK.length)) === TAR_MARK) return undefined;
  if (source.size === undefined) return findKind(toRandomAccess(await source.peek(Infinity)));
  const file = await open(onDisk(source.path));
  try {
    return await findKind(await fileSource(file));
  } finally {
    await file.close();
  }
}
