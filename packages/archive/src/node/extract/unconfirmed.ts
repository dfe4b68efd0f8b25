/** The entries of a streamed ZIP archive. Their data waits in files until the directory has told their types, modes and names. */
import { createReadStream, rmSync } from 'node:fs';
import type { Bytes } from '@lz/core/internal';
import type { Entry } from '@lz/facts/internal';
import { childPath, onDisk } from '../files/names.js';
import { originalName } from '../paths.js';
import type { Extraction, SpooledEntry } from './extraction.js';
import { writeData } from './file-data.js';

const PRIVATE = 0o600;

/** Before the directory, a filter's refusal counts only if it has looked at nothing but the name, and that will stay. */
export function mayPass(entry: Entry, filter: (entry: Entry) => boolean): boolean {
  let mayChange = entry.name.includes('\\') || !!entry.nameIsGuessed;
  const watched = new Proxy(entry, {
    get(target, key): unknown {
      mayChange ||= key !== 'name';
      return Reflect.get(target, key);
    },
  });
  return filter(watched) || mayChange;
}

export class Unconfirmed {
  private readonly extraction: Extraction;
  private readonly waiting: { entry: Entry; spool: string }[] = [];

  constructor(extraction: Extraction) {
    this.extraction = extraction;
  }

  /** Whether the directory has told of all of them. */
  get areConfirmed(): boolean {
    return this.waiting.every(({ entry }) => entry.isConfirmed);
  }

  async add(entry: Entry, onPiece: (length: number) => void): Promise<void> {
    const { folders } = this.extraction;
    const spool = folders.stagingOf(folders.root).takeSpool();
    const path = childPath(folders.root.path, originalName(entry));
    await writeData({ stagedPath: spool, path, mode: PRIVATE, allowedMode: PRIVATE }, entry, onPiece);
    this.waiting.push({ entry, spool });
  }

  /** Each entry as it is known now. Its file is removed when the next is asked for. */
  *entries(): Generator<SpooledEntry> {
    for (const { entry, spool } of this.waiting) {
      const chunks = async function* (): AsyncGenerator<Bytes> {
        yield* createReadStream(onDisk(spool));
      };
      // Any of them may have been private.
      const mode = entry.isConfirmed || entry.type === 'folder' ? entry.mode : PRIVATE;
      yield { ...entry, mode, isConfirmed: true, spool, chunks };
      rmSync(onDisk(spool), { force: true });
    }
  }
}
