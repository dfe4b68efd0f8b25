/** Cuts the data of entries from that of their folders. */
import type { Reading } from '@lz/container/internal';
import { NO_BYTES, errorWith, isLzError, type Bytes, type LzError } from '@lz/core/internal';
import { FolderBlocks } from './blocks.js';
import type { CabEntry, Folder } from './directory.js';

/** Entries may overlap. This much of the last one is kept, so that the next need not start its folder again. */
const MAX_KEPT = 8 << 20;

/** A place in a folder's data: the block that starts at `start`. */
class Cursor {
  readonly folder: Folder;
  start = 0;
  block = NO_BYTES;
  /** The blocks just before `block`, oldest first. */
  private readonly kept: { start: number; block: Uint8Array }[] = [];
  private readonly blocks: FolderBlocks;

  constructor(folder: Folder) {
    this.folder = folder;
    this.blocks = new FolderBlocks(folder);
  }

  /** Makes ready for an entry at `offset`. False if that is too far back. */
  seek(offset: number): boolean {
    const needed = this.kept.findIndex(({ start, block }) => start + block.length > offset);
    this.kept.splice(0, needed < 0 ? Infinity : needed);
    return (this.kept[0] ?? this).start <= offset;
  }

  /** Yields the data from `offset` to `end`. */
  *read(offset: number, end: number): Reading {
    let pos = offset;
    const cut = ({ start, block }: Pick<Cursor, 'start' | 'block'>): Bytes => {
      const piece = block.slice(pos - start, end - start);
      pos += piece.length;
      return piece;
    };
    for (let index = 0; index < this.kept.length && pos < end; index++) yield cut(this.kept[index]);
    while (pos < end) {
      if (pos < this.start + this.block.length) {
        yield cut(this);
        continue;
      }
      const keeps = pos > offset && pos - offset <= MAX_KEPT;
      if (keeps) this.kept.push({ start: this.start, block: this.block.slice() });
      else this.kept.length = 0;
      yield* this.advance();
    }
  }

  private *advance(): Reading {
    const stored = yield* this.blocks.read();
    this.start += this.block.length;
    this.block = this.blocks.decode(stored);
  }
}

/** Returns what reads an entry. It goes on from where the last one ended, so entries in the order of their data decode each folder once. */
export function contentsOf(folders: Folder[]): (entry: CabEntry) => Reading {
  let idle: Cursor | undefined;
  /** For each folder that has failed: how far its data is good, so that its other entries fail at once. */
  const faults = new Map<Folder, { good: number; error: LzError }>();
  return function* ({ name: entry, folder: index, offset, size }) {
    if (size === 0) return;
    const folder = folders[index];
    const fault = faults.get(folder);
    if (fault && offset >= fault.good) throw errorWith(fault.error, { entry });
    let cursor = idle?.folder === folder && idle.seek(offset) ? idle : undefined;
    idle = undefined;
    try {
      cursor ??= new Cursor(folder);
      yield* cursor.read(offset, offset + size);
    } catch (error) {
      if (!isLzError(error)) throw error;
      faults.set(folder, { good: cursor ? cursor.start + cursor.block.length : 0, error });
      throw errorWith(error, { entry });
    }
    idle = cursor;
  };
}
