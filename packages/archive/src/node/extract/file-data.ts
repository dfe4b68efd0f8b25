/** Writes and compares the data of staged files. */
import { closeSync, fchmodSync, futimesSync, lstatSync, openSync, unlinkSync } from 'node:fs';
import { pace } from '@lz/core/internal';
import type { Entry } from '@lz/facts/internal';
import { blamingOutput, codeOf, outputError, succeeds } from '../files/errors.js';
import { onDisk } from '../files/names.js';
import { readFully } from '../files/stats.js';
import { writeSparse, writeToFile } from '../files/write.js';

/** A file that is to be written. */
export interface NewFile {
  stagedPath: string;
  /** Where it will be, for messages. */
  path: string;
  mode: number;
  /** What the umask leaves of any mode. */
  allowedMode: number;
}

/** Undefined if the name is taken. */
function create({ stagedPath, path, mode }: NewFile): number | undefined {
  try {
    return openSync(onDisk(stagedPath), 'wx', mode);
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return undefined;
    throw outputError(path, error);
  }
}

/** Writes all of an entry's data, or leaves no file. @returns False, with no data read, if the name is taken. */
export async function writeData(file: NewFile, entry: Entry, onPiece: (length: number) => void): Promise<boolean> {
  const { stagedPath, path, mode, allowedMode } = file;
  const descriptor = create(file);
  if (descriptor === undefined) return false;
  try {
    try {
      const { regions, size } = entry;
      if (regions)
        await writeSparse(path, descriptor, entry.chunks({ skipHoles: true }), { regions, size: size! }, onPiece);
      else await writeToFile(path, descriptor, entry.chunks(), onPiece);
      // Not every file system has modes and times, and the data matters more. Reading the entry may have found a better time.
      if (mode & 0o777 & ~allowedMode) succeeds(() => fchmodSync(descriptor, mode));
      succeeds(() => futimesSync(descriptor, entry.mtime, entry.mtime));
    } finally {
      blamingOutput(path, () => closeSync(descriptor));
    }
  } catch (error) {
    succeeds(() => unlinkSync(onDisk(stagedPath)));
    throw error;
  }
  return true;
}

const COMPARED_LENGTH = 1 << 16;

/** Whether both paths are files with the same bytes. */
export async function haveSameData(...paths: [string, string]): Promise<boolean> {
  const [one, other] = paths.map((path) => lstatSync(onDisk(path)));
  if (!one.isFile() || !other.isFile() || one.size !== other.size) return false;
  const files: number[] = [];
  try {
    for (const path of paths) files.push(openSync(onDisk(path), 'r'));
    for (let pos = 0; pos < one.size; pos += COMPARED_LENGTH) {
      const [a, b] = files.map((file) => readFully(file, new Uint8Array(COMPARED_LENGTH), pos));
      if (Buffer.compare(a, b) !== 0) return false;
      await pace();
    }
    return true;
  } finally {
    files.forEach((file) => closeSync(file));
  }
}
