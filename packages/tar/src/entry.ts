import type { ArchiveEntry } from '@lz/core/archive';

/** A part of a sparse file that the archive holds. */
export interface Region {
  offset: number;
  length: number;
}

/** What an archive says of a file, folder, link or special file. A link's data is its target, as in ZIP. */
export interface TarEntry extends Omit<ArchiveEntry, 'type'> {
  /** `'link'` is a symbolic one. A `'hardlink'` is a further name for an earlier entry. */
  type: ArchiveEntry['type'] | 'hardlink' | 'device' | 'fifo';
  /** As text. A hard link's is the `name` of its entry. A symbolic link's is untrusted: it may point anywhere. */
  target: string | undefined;
  /** The owner's number. */
  uid: number | undefined;
  /** The group's number. */
  gid: number | undefined;
  /** The owner's name. Empty if the archive has none. */
  user: string;
  /** The group's name. Empty if the archive has none. */
  group: string;
  /** Of a sparse file: where its data is, in order. The rest, up to `size`, are holes, which read as zeros. */
  regions: readonly Region[] | undefined;
}
