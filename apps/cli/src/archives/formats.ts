import type { ArchiveFacts } from '@lz/facts/internal';

export type ArchiveKind = 'tar' | 'zip' | 'cab';

/** Loaded late, since most commands meet no archive. tar is first, since it starts with a name, which may look like any magic. */
export async function archiveFormats(): Promise<Record<ArchiveKind, ArchiveFacts>> {
  const [tar, zip, cab] = await Promise.all([
    import('@lz/tar/facts'),
    import('@lz/zip/facts'),
    import('@lz/cab/facts'),
  ]);
  return { tar: tar.ARCHIVE, zip: zip.ARCHIVE, cab: cab.ARCHIVE };
}
