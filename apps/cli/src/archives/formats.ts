import type { ArchiveFacts } from '@lz/core/internal';

export type ArchiveKind = 'zip' | 'cab';

/** Loaded late, since most commands meet no archive. */
export async function archiveFormats(): Promise<Record<ArchiveKind, ArchiveFacts>> {
  const [zip, cab] = await Promise.all([import('@lz/zip/facts'), import('@lz/cab/facts')]);
  return { zip: zip.ARCHIVE, cab: cab.ARCHIVE };
}
