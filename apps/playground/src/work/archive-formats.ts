/** The readers of all archive formats, in one shape. Each is loaded when it is first needed. */
import { ARCHIVE as CAB } from '@lz/cab/facts';
import type { Bytes } from '@lz/core/internal';
import type { ArchiveFacts } from '@lz/facts/internal';
import { loadMethod } from '@lz/registry';
import { ARCHIVE as TAR } from '@lz/tar/facts';
import type { ZipCipher } from '@lz/zip';
import { ARCHIVE as ZIP } from '@lz/zip/facts';
import { chunksOf } from './blobs.js';

export interface Entry {
  name: string;
  type: string;
  size: number;
  encrypted?: boolean;
}

export interface OpenArchive {
  entries: readonly Entry[];
  warnings: string[];
  /** Throws after the last piece if they do not pass the archive's checks. */
  chunks(index: number, password: string): AsyncIterable<Bytes>;
}

async function openTar(blob: Blob): Promise<OpenArchive> {
  const { readTar } = await import('@lz/tar');
  const entries: Entry[] = [];
  const warnings: string[] = [];
  /** The entry that has each one's data: for a hard link, the last of its target's name. */
  const holders: number[] = [];
  const holderByName = new Map<string, number>();
  const onWarning = (message: string): void => void warnings.push(`Beware: ${message}.`);
  for await (const { name, type, size, target } of readTar(chunksOf(blob), { onWarning, requireEnd: false })) {
    const linked = type === 'hardlink' ? holderByName.get(target!) : undefined;
    holderByName.set(name, linked ?? entries.length);
    holders.push(linked ?? entries.length);
    entries.push(linked === undefined ? { name, type, size } : { ...entries[linked], name });
  }
  async function* chunks(index: number): AsyncGenerator<Bytes> {
    let place = 0;
    for await (const entry of readTar(chunksOf(blob))) {
      if (place++ < holders[index]) continue;
      yield* entry.chunks();
      return;
    }
  }
  return { entries, warnings, chunks };
}

async function openZipArchive(blob: Blob): Promise<OpenArchive> {
  const [{ openZip }, reduce, { password }] = await Promise.all([
    import('@lz/zip'),
    import('@lz/zip/reduce'),
    import('@lz/zip-crypto'),
  ]);
  // The reader takes its cipher once, and the password is known only later.
  let secret = '';
  const cipher = { decrypt: (...args) => password(secret).decrypt(...args) } as ZipCipher;
  const zip = await openZip(blob, {
    cipher,
    allowPartial: true,
    codecs: [reduce, ...(await Promise.all(ZIP.codecs.map(loadMethod)))],
  });
  return {
    entries: zip.entries,
    warnings:
      zip.followsAnother || zip.precedesAnother
        ? ['The file holds several archives, and only the last whole one is listed.']
        : [],
    chunks(index, given) {
      secret = given;
      return zip.chunks(zip.entries[index]);
    },
  };
}

async function openCabinet(blob: Blob): Promise<OpenArchive> {
  const cabinet = await (await import('@lz/cab')).openCab(blob, { allowPartial: true });
  const missing = [cabinet.missingPrevious, cabinet.missingNext].filter((name) => name !== undefined);
  return {
    entries: cabinet.entries,
    warnings: missing.map((name) => `It is one of a set, and the files in ${name} are not listed.`),
    chunks: (index) => cabinet.chunks(cabinet.entries[index]),
  };
}

export interface ArchiveFormat {
  facts: ArchiveFacts;
  open(blob: Blob): Promise<OpenArchive>;
}

/** tar is first, since it starts with a name, which may look like any magic. */
export const ARCHIVE_FORMATS: readonly ArchiveFormat[] = [
  { facts: TAR, open: openTar },
  { facts: ZIP, open: openZipArchive },
  { facts: CAB, open: openCabinet },
];
