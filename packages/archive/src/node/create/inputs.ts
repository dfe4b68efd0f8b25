/** Makes entries to write of files on the disk. */
import { closeSync, constants, fstatSync, openSync, readFileSync, readlinkSync, type Stats } from 'node:fs';
import type { AsyncData, RandomAccess } from '@lz/core/archive';
import { LzError } from '@lz/core/internal';
import type { FileFacts, FormatWriter, NewEntry } from '@lz/facts/internal';
import { bytesOfName, isUnicode, onDisk } from '../files/names.js';
import { identityOf, isSameFile, isUnchanged, readFully } from '../files/stats.js';
import { mtimeOf } from '../files/times.js';
import type { Tally } from '../progress.js';
import type { Found, Gathering } from './gather.js';
import type { WriteSettings } from './options.js';
import { readOwners, type Owners } from './owners.js';

/** Smaller files are read whole, so they can be stored if they do not shrink. */
const WHOLE_UP_TO = 4 << 20;

/** A link or a named pipe may have taken the file's place since it was found. The one must not be followed, nor the other waited for. */
const OPEN_FLAGS = constants.O_RDONLY | (constants.O_NOFOLLOW ?? 0) | (constants.O_NONBLOCK ?? 0);

const changed = (outcome: string): LzError => new LzError('LZ_CHANGED', `changed while it was read, so ${outcome}`, 0);

/** A program can set a file's mtime back, but not its ctime. That also moves for a new link or mode, which change no data. */
const hasSameData = (now: Stats, before: Stats): boolean =>
  isUnchanged(now, before) &&
  (now.ctimeMs === before.ctimeMs || now.nlink !== before.nlink || now.mode !== before.mode);

function readWhole(descriptor: number, { size }: Stats): Uint8Array {
  const data = readFully(descriptor, new Uint8Array(size + 1), 0);
  // Files such as those of /proc have more than their size.
  return data.length > size ? readFileSync(descriptor) : data;
}

export function fileFactsOf({ name, stats }: Found): FileFacts {
  const type = stats.isDirectory() ? 'folder' : stats.isSymbolicLink() ? 'link' : 'file';
  return { name, nameBytes: isUnicode(name) ? undefined : bytesOfName(name), type };
}

export class Inputs {
  private readonly writer: FormatWriter;
  private readonly settings: WriteSettings;
  private readonly gathering: Gathering;
  private readonly tally: Tally;
  private readonly owners: Owners | undefined;
  /** By identity, the first name of each file that has several. */
  private readonly firstNames = new Map<string, string>();

  constructor(writer: FormatWriter, settings: WriteSettings, gathering: Gathering, tally: Tally) {
    this.writer = writer;
    this.settings = settings;
    this.gathering = gathering;
    this.tally = tally;
    this.owners = settings.sourceDate ? undefined : readOwners();
  }

  /** Whether a file is to have an entry. If that loses anything, it has been reported. */
  takes(file: Found): boolean {
    const { path, stats, isEmpty } = file;
    if (!stats.isFile() && !stats.isDirectory() && !stats.isSymbolicLink()) {
      const kind = stats.isSocket() ? 'socket' : stats.isFIFO() ? 'named pipe' : 'device';
      this.settings.warn(`skipped, since it is a ${kind}`, path);
      return false;
    }
    if (stats.isDirectory() && this.writer.omitsFolders && !isEmpty) return false;
    const objection = this.writer.objectionTo?.(fileFactsOf(file));
    if (objection) this.gathering.onFailure(path, new LzError('LZ_UNSUPPORTED', `left out, since ${objection}`, 0));
    return !objection;
  }

  /** Yields the file's entry, unless it cannot be read. A large file is open until the next entry is asked for. */
  *of(file: Found): Generator<NewEntry, void, void> {
    this.tally.name = file.name;
    try {
      for (const entry of this.entryOf(file)) {
        this.settings.onEntry?.(file.name);
        yield entry;
        this.tally.addEntry();
      }
    } catch (error) {
      this.gathering.onFailure(file.path, error);
    }
  }

  private *entryOf(file: Found): Generator<NewEntry, void, void> {
    const { path, name, stats } = file;
    if (stats.isDirectory()) return yield this.describe(file);
    if (stats.isSymbolicLink()) return yield this.describe(file, readlinkSync(onDisk(path), 'buffer'));
    // Beyond 2^53, two files' numbers could seem the same.
    const isLinked = this.writer.hasHardLinks && stats.nlink > 1 && Number.isSafeInteger(stats.ino);
    const first = isLinked && this.firstNames.get(identityOf(stats));
    if (first) return yield { ...this.describe(file, bytesOfName(first)), type: 'hardlink' };

    const descriptor = openSync(onDisk(path), OPEN_FLAGS);
    try {
      // It may have been found a while ago.
      const before = fstatSync(descriptor);
      if (!before.isFile()) throw changed('it is left out');
      if (isLinked && isSameFile(before, stats)) this.firstNames.set(identityOf(stats), name);
      const opened = { ...file, stats: before };
      if (before.size > WHOLE_UP_TO) return yield* this.largeEntryOf(opened, descriptor);
      const data = readWhole(descriptor, before);
      const isIntact = hasSameData(fstatSync(descriptor), before);
      this.tally.addBytes(data.length);
      if (!isIntact) this.gathering.onFailure(path, changed('its entry may be wrong'));
      yield this.describe(opened, data);
    } finally {
      closeSync(descriptor);
    }
  }

  private *largeEntryOf(file: Found, descriptor: number): Generator<NewEntry, void, void> {
    const { size } = file.stats;
    let isIntact = true;
    let counted = 0;
    let buffer = new Uint8Array(0);
    // A writer is done with one range when it asks for the next.
    const read: RandomAccess['read'] = (offset, length) => {
      if (buffer.length < length) buffer = new Uint8Array(length);
      const range = buffer.subarray(0, length);
      const { length: filled } = readFully(descriptor, range, offset);
      // The size may have been written already, so zeros stand for what the file has lost, as in GNU tar.
      if (filled < length) isIntact = false;
      // A stored entry is read twice, and counts the first time.
      if (offset === counted) this.tally.addBytes(length);
      counted = Math.max(counted, offset + length);
      return range.fill(0, filled);
    };
    yield { ...this.describe(file, { size, read }), onChange: () => void (isIntact = false) };
    if (!isIntact || !hasSameData(fstatSync(descriptor), file.stats))
      this.gathering.onFailure(file.path, changed('its entry may be wrong'));
  }

  private describe(file: Found, data?: AsyncData): NewEntry {
    const { path, stats } = file;
    const {
      owners,
      settings: { sourceDate },
    } = this;
    const mtime = mtimeOf(path, stats);
    // Spread into a larger object, these would cost a third of the time of a small file.
    const { name, nameBytes, type } = fileFactsOf(file);
    return {
      name,
      nameBytes,
      type,
      mode: stats.mode,
      mtime: sourceDate && mtime > sourceDate ? sourceDate : mtime,
      uid: owners && stats.uid,
      gid: owners && stats.gid,
      user: owners?.users.get(stats.uid),
      group: owners?.groups.get(stats.gid),
      data,
    };
  }
}
