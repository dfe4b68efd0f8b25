/** An entry of a reader that is given to a writer. Its name's bytes, type, mode and time arrive, or there is an error. */
import { safeNameOf } from '../safe-name.js';
import { decodeLatin1 } from '../utf8.js';
import { decodeCp437 } from './code-pages.js';
import type { ArchiveEntry } from './entries.js';

/** What any writer may be told of an entry, by its caller or by a reader. */
export interface NamedInput extends Partial<Omit<ArchiveEntry, 'type'>> {
  name: string;
  nameBytes?: Uint8Array;
  data?: unknown;
  type?: string;
  /** False in an entry of `readZip`, until the directory has told its type and mode. */
  isConfirmed?: boolean;
  /** Set by a writer that can still change such an entry's type, mode and time when they come. */
  amend?: (confirmed: NamedInput) => void;
}

const [SLASH, BACKSLASH] = [0x2f, 0x5c];

/** The modes of entries that have none. */
export const DEFAULT_MODES = { file: 0o644, folder: 0o755, link: 0o777, hardlink: 0o644 };

export const isFromReader = (input: NamedInput): boolean => input.rawName !== undefined;

/** The name as its archive had it, unless the caller has given another: as text, or as bytes if they are not known text. */
export function originalNameOf({
  name,
  unsafeName,
  rawName,
  nameIsGuessed,
  madeOnDos,
}: NamedInput): string | Uint8Array {
  const isKept = unsafeName !== undefined && [true, false].some((isDos) => safeNameOf(unsafeName, isDos).name === name);
  const text = isKept ? unsafeName : name;
  if (!nameIsGuessed || !rawName) return text;
  const bytes = madeOnDos ? rawName.map((byte) => (byte === BACKSLASH ? SLASH : byte)) : rawName;
  return text === decodeLatin1(bytes) || text === decodeCp437(bytes) ? bytes : text;
}

export const notConfirmed = ({ name }: NamedInput): TypeError =>
  new TypeError(`the type and mode of ${name} are not known yet: give the writer readZip's own entry, or use openZip`);

const secondsOf = ({ mtime }: NamedInput): number => Math.floor((mtime?.getTime() ?? 0) / 1000);

function differenceOf(written: NamedInput, confirmed: NamedInput): string | undefined {
  if (String(originalNameOf(written)) !== String(originalNameOf(confirmed))) return 'name';
  // The name of a folder has a slash at its end.
  if ((written.type === 'folder') !== (confirmed.type === 'folder')) return 'type';
  if (written.amend) return undefined;
  if (written.type !== confirmed.type) return 'type';
  const mode = written.mode ?? DEFAULT_MODES[written.type === 'folder' ? 'folder' : 'file'];
  if (mode !== (confirmed.mode ?? mode)) return 'mode';
  return secondsOf(written) === secondsOf(confirmed) ? undefined : 'time';
}

/**
 * For an entry of `readZip` that was written before its directory came.
 * @param confirmed The reader's own object, after its last entry.
 */
export function settleCopy(written: NamedInput, confirmed: NamedInput): void {
  if (!confirmed.isConfirmed) throw notConfirmed(written);
  const difference = differenceOf(written, confirmed);
  if (difference)
    throw new TypeError(`the ZIP directory gives ${written.name} another ${difference} than was written: use openZip`);
  written.amend?.(confirmed);
}
