/** The permissions of extracted files and folders, as GNU tar gives them. Set-user-id and set-group-id never come from an archive. */
import type { Entry } from '@lz/facts/internal';

const STICKY = 0o1000;
export const OWNER_ALL = 0o700;
/** Archives made on Windows may give a folder a file's mode. */
const OWNER_ENTERS = 0o500;

const DOS_READ_ONLY = 1;

/** @param allowedMode What the umask leaves. It applies unless the user is root. */
const withUmask = (mode: number, allowedMode: number): number =>
  mode & (STICKY | (process.geteuid?.() === 0 ? 0o777 : allowedMode));

export function fileModeOf({ mode, madeOnDos, attributes = 0 }: Entry, allowedMode: number): number {
  if (mode !== undefined && !madeOnDos) return withUmask(mode, allowedMode);
  // DOS knows only whether a file may be written or run, and leaves the rest to the umask.
  const isReadOnly = madeOnDos && attributes & DOS_READ_ONLY;
  return ((isReadOnly ? 0o444 : 0o666) | ((mode ?? 0) & 0o111)) & allowedMode;
}

export const folderModeOf = ({ mode, madeOnDos }: Entry, allowedMode: number): number =>
  (mode === undefined || madeOnDos ? allowedMode : withUmask(mode, allowedMode)) | OWNER_ENTERS;
