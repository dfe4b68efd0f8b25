/** The entries of a streamed ZIP archive. Their data waits in files until the directory has told their types, modes and names. */
import { createReadStream, rmSync } from 'node:fs';
import type { Bytes } from '@lz/core/internal';
import type { Entry } from '@lz/facts/internal';
import { childPath, onDisk } from '../files/names.js';
import { originalName } from '../paths.js';
import type { Extraction, SpooledEntry } from './extraction.js';
import { writeData } from './file-data.js';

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
    await writeData({ stagedPath: spool, path, mode: 0o600, allowedMode: 0o600 }, entry, onPiece);
    this.waiting.push({ entry, spool });
  }

  /** Each entry as it is known now. Its file is removed when the next is asked for. */
  *entries(): Generator<SpooledEntry> {
    for (const { entry, spool } of this.waiting) {
      const chunks = async function* (): AsyncGenerator<Bytes> {
        yield* createReadStream(onDisk(spool));
      };
      yield { ...entry, isConfirmed: true, spool, chunks };
      rmSync(onDisk(spool), { force: true });
    }
  }
}
