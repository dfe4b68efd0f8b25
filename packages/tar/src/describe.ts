/** Makes an entry of a header and of the records that override it. */
import type { ReadSettings } from '@lz/container/internal';
import { safeNameOf } from '@lz/core/internal';
import type { TarEntry } from './entry.js';
import { isLength } from './fields.js';
import * as tar from './format.js';
import type { Header } from './header.js';
import { nameOf } from './names.js';
import type { Records } from './pax.js';

/** What a `Date` can hold. */
const MAX_MILLISECONDS = 8.64e15;

/** POSIX's, v7's, and that of a contiguous file. */
const PLAIN_FILE_FLAGS = '0\x007';

function typeOf(typeFlag: string, name: string): TarEntry['type'] {
  switch (typeFlag) {
    case tar.HARD_LINK:
      return 'hardlink';
    case tar.SYMBOLIC_LINK:
      return 'link';
    case tar.CHARACTER_DEVICE:
    case tar.BLOCK_DEVICE:
      return 'device';
    case tar.FIFO:
      return 'fifo';
    case tar.FOLDER:
    case tar.GNU_DUMPED_FOLDER:
      return 'folder';
    default:
      // v7 and old BSD tars have no other mark of a folder.
      return name.endsWith('/') ? 'folder' : 'file';
  }
}

/** Whether its size may be only a claim: that of a hard link, or of a folder that only the slash in its name marks. */
export function mayLackData({ typeFlag, name }: Header, records: Records): boolean {
  const hasSlash = (records.path?.bytes ?? name).at(-1) === tar.SLASH;
  return typeFlag === tar.HARD_LINK || (hasSlash && PLAIN_FILE_FLAGS.includes(typeFlag));
}

/** How many bytes follow the header. Symbolic links, folders and special files have none, whatever their size says. */
export function storedLengthOf({ typeFlag, size }: Header, records: Records): number {
  const hasNone = (typeFlag >= tar.SYMBOLIC_LINK && typeFlag <= tar.FIFO) || typeFlag === tar.STAR_METADATA;
  return hasNone ? 0 : (records.size ?? size);
}

const idOf = (value: number): number | undefined => (isLength(value) ? value : undefined);

const dateOf = (milliseconds: number): Date =>
  new Date(Math.max(-MAX_MILLISECONDS, Math.min(MAX_MILLISECONDS, milliseconds || 0)));

/** A malformed mode, owner or time loses no data, and is left unset. @returns The entry, and a link's data. */
export function describe(
  header: Header,
  records: Records,
  storedLength: number,
  { decodeName }: ReadSettings,
): { entry: TarEntry; linkData: Uint8Array | undefined } {
  const name = records.sparseName ?? records.path ?? nameOf(header.name, decodeName);
  // Data that a hard link brings along may be the only copy.
  const type = header.typeFlag === tar.HARD_LINK && storedLength > 0 ? 'file' : typeOf(header.typeFlag, name.text);
  const isLink = type === 'link' || type === 'hardlink';
  const target = isLink ? (records.linkPath ?? nameOf(header.linkName, decodeName)) : undefined;
  const safe = safeNameOf(name.text);
  const entry: TarEntry = {
    name: safe.name,
    unsafeName: safe.unsafeName,
    rawName: name.bytes,
    nameIsGuessed: name.isGuessed,
    type,
    size: target?.bytes.length ?? (header.typeFlag === tar.GNU_DUMPED_FOLDER ? 0 : storedLength),
    method: 'store',
    mtime: dateOf(records.mtime ?? 1000 * header.mtime),
    mode: isLength(header.mode) ? header.mode & tar.PERMISSIONS : undefined,
    target: type === 'hardlink' ? safeNameOf(target!.text).name : target?.text,
    uid: idOf(records.uid ?? header.uid),
    gid: idOf(records.gid ?? header.gid),
    user: (records.user ?? nameOf(header.user, decodeName)).text,
    group: (records.group ?? nameOf(header.group, decodeName)).text,
    regions: undefined,
  };
  return { entry, linkData: target?.bytes };
}
