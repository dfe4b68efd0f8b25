/** An entry of a reader that is given to a writer. Its name's bytes, type, mode and time arrive, or there is an error. */
import type { ArchiveEntry } from '@lz/core/archive';
import { decodeLatin1, safeNameOf } from '@lz/core/internal';
import { decodeCp437 } from './code-pages.js';

/** What any writer may be told of an entry, by its caller or by a reader. */
export interface NamedInput extends Partial<Omit<ArchiveEntry, 'type'>> {
  name: string;
  nameBytes?: Uint8Array;
  data?: unknown;
  type?: string;
  /** False in an entry of `readZip`, until the directory has told its type and mode. */
  isConfirmed?: boolean;
  /** In such an entry and its copies: the object that the directory will complete. */
  original?: () => NamedInput;
  /** Set by a writer that can still change such an entry's type, mode and time when they come. */
  amend?: (confirmed: NamedInput) => void;
}

export const SLASH = 0x2f;
export const BACKSLASH = 0x5c;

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
  new TypeError(
    `the type and mode of ${name} were not known yet when it was copied: use openZip, or give only { name, data }`,
  );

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

/** What the directory may change. */
const LATE_FACTS = ['name', 'unsafeName', 'nameIsGuessed', 'madeOnDos', 'type', 'mode', 'mtime', 'comment'];

/**
 * For an entry of `readZip`, or a copy of one, that is written before its directory has come.
 * @returns What to call after the reader's last entry.
 */
export function awaitDirectory(written: NamedInput): () => void {
  const original = written.original?.();
  if (!original || original.isConfirmed) throw notConfirmed(written);
  const valueOf = (entry: NamedInput, key: string): unknown => entry[key as keyof NamedInput];
  // What the caller has set in a copy stays.
  const inherited = LATE_FACTS.filter((key) => valueOf(written, key) === valueOf(original, key));
  return () => {
    if (!original.isConfirmed) throw notConfirmed(written);
    const confirmed = { ...written, ...Object.fromEntries(inherited.map((key) => [key, valueOf(original, key)])) };
    const difference = differenceOf(written, confirmed);
    if (difference)
      throw new TypeError(
        `the ZIP directory gives ${written.name} another ${difference} than was written: use openZip`,
      );
    written.amend?.(confirmed);
  };
}
