/** Makes entries to write of files on the disk. */
import { closeSync, fstatSync, lstatSync, openSync, readFileSync, readlinkSync, type Stats } from 'node:fs';
import type { AsyncData, RandomAccess } from '@lz/core/archive';
import { noteEntry, noteGarbage } from '../io/garbage.js';
import { bytesOfName, isUnicode, onDisk } from '../io/names.js';
import { identityOf, isUnchanged, readFully } from '../io/source.js';
import { mtimeOf } from '../io/times.js';
import { UsageError } from '../report.js';
import type { Found } from './gather.js';

export interface Input {
  name: string;
  nameBytes?: Uint8Array;
  type?: 'folder' | 'link' | 'hardlink';
  mode: number;
  mtime: Date;
  uid?: number;
  gid?: number;
  data?: AsyncData;
}

/** Smaller files are read whole, so they can be stored if they do not shrink. */
const WHOLE_UP_TO = 4 << 20;

/** The time of a reproducible build, as reproducible-builds.org specifies it. */
export function sourceDate(): Date | undefined {
  const seconds = process.env.SOURCE_DATE_EPOCH;
  if (!seconds) return undefined;
  if (!/^\d{1,12}$/.test(seconds))
    throw new UsageError(`SOURCE_DATE_EPOCH must be a count of seconds, not '${seconds}'`);
  return new Date(1000 * Number(seconds));
}

/** A writer is done with one range when it asks for the next. A stored entry is read twice, and counts the first time. */
function rangesOf(descriptor: number, size: number, count: (length: number) => void): RandomAccess {
  let counted = 0;
  let bytes = new Uint8Array(0);
  const read = (offset: number, length: number): Uint8Array => {
    if (bytes.length < length) bytes = new Uint8Array(length);
    const range = readFully(descriptor, bytes.subarray(0, length), offset);
    if (offset === counted) count(range.length);
    counted = Math.max(counted, offset + range.length);
    return range;
  };
  return { size, read };
}

function checkUnchanged(now: Stats, before: Stats): void {
  if (!isUnchanged(now, before)) throw new Error('changed while it was read, so its entry may be wrong');
}

export class Inputs {
  private readonly latest = sourceDate();
  /** By identity, the first name of each file that has several. Undefined for a format with no hard links. */
  private readonly firstNames: Map<string, string> | undefined;
  private readonly count: (length: number) => void;

  /** @param count Hears of the bytes that are read. */
  constructor(hasHardLinks: boolean, count: (length: number) => void) {
    this.firstNames = hasHardLinks ? new Map() : undefined;
    this.count = count;
  }

  /** Yields one entry, whose file is open until the next is asked for. */
  *of(file: Found): Generator<Input, void, void> {
    const { path, name, stats } = file;
    const facts = this.factsOf(file);
    noteEntry();
    if (stats.isDirectory()) return yield { ...facts, type: 'folder' };
    if (stats.isSymbolicLink()) return yield { ...facts, type: 'link', data: readlinkSync(onDisk(path), 'buffer') };
    if (!stats.isFile()) throw new Error('is not a regular file');
    // Beyond 2^53, two files' numbers could seem the same.
    const identity = stats.nlink > 1 && Number.isSafeInteger(stats.ino) ? identityOf(stats) : undefined;
    const first = identity && this.firstNames?.get(identity);
    if (first) return yield { ...facts, type: 'hardlink', data: bytesOfName(first) };
    for (const data of this.dataOf(file)) {
      if (identity) this.firstNames?.set(identity, name);
      yield { ...facts, data };
    }
  }

  private factsOf({ path, name, stats }: Found): Input {
    const { latest } = this;
    const mtime = mtimeOf(path, stats);
    return {
      name,
      nameBytes: isUnicode(name) ? undefined : bytesOfName(name),
      mode: stats.mode,
      mtime: latest && mtime > latest ? latest : mtime,
      uid: latest ? 0 : stats.uid,
      gid: latest ? 0 : stats.gid,
    };
  }

  private *dataOf({ path, stats }: Found): Generator<AsyncData, void, void> {
    if (stats.size <= WHOLE_UP_TO) {
      noteGarbage(stats.size);
      this.count(stats.size);
      const data = readFileSync(onDisk(path));
      const now = lstatSync(onDisk(path));
      yield data;
      return checkUnchanged(now, stats);
    }
    const descriptor = openSync(onDisk(path), 'r');
    try {
      const before = fstatSync(descriptor);
      yield rangesOf(descriptor, before.size, this.count);
      checkUnchanged(fstatSync(descriptor), before);
    } finally {
      closeSync(descriptor);
    }
  }
}
