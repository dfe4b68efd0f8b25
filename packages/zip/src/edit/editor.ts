/** Plans and writes an edited archive. Entries that stay are copied as they are, or encrypted. */
import { Lifetime } from '@lz/async/internal';
import { lengthOf, originalNameOf, pathKeyOf, readResultIn } from '@lz/container/internal';
import type { AsyncData, RandomAccess } from '@lz/core/archive';
import { LzError, decodeLatin1, isLzError, type Abortable, type Bytes } from '@lz/core/internal';
import type { FileFacts } from '@lz/facts/internal';
import {
  openZip,
  zipChunks,
  type RawEntry,
  type ZipEntry,
  type ZipInput,
  type ZipOptions,
  type ZipReadOptions,
  type ZipReader,
} from '../index.js';
import { checkRewriting } from './losses.js';

/** As the facts' `Addition`. */
export interface Addition extends FileFacts {
  open(): Iterable<ZipInput<AsyncData>>;
}

interface Changes {
  add: Iterable<Addition>;
  remove(entry: ZipEntry): unknown;
  allowPlain: boolean;
}

/** An entry to keep, a file to add, or a file with the entry that it replaces. */
interface Step {
  entry?: ZipEntry;
  addition?: Addition;
}

/** An archive that might have been split starts with a mark, which means nothing. */
const MARK_LENGTH = 4;

/** An archive can have several passwords, so a few entries are tried. */
const MAX_PASSWORD_TRIALS = 8;

/** Bytes in an unknown encoding equal no text. */
const keyOf = (name: string | Uint8Array): string =>
  typeof name === 'string' ? pathKeyOf(name) : `\0${pathKeyOf(decodeLatin1(name))}`;

/** A file takes the place of the first entry of its name, since some formats on top of ZIP depend on the order. */
function stepsOf(entries: readonly ZipEntry[], additions: Iterable<Addition>): Step[] {
  const byKey = new Map<string, Addition>();
  for (const addition of additions) {
    const key = keyOf(addition.nameBytes ?? addition.name);
    if (byKey.has(key)) throw new RangeError(`name must not come twice: ${addition.name}`);
    byKey.set(key, addition);
  }
  const placed = new Set<Addition>();
  const steps: Step[] = [];
  for (const entry of entries) {
    const addition = byKey.get(keyOf(originalNameOf(entry))) ?? byKey.get(keyOf(entry.unsafeName ?? entry.name));
    if (addition && (addition.type === 'folder') !== (entry.type === 'folder')) {
      // The entries under a folder could not be extracted beside a file of its name.
      const reason = `${addition.name} is a ${entry.type} in the archive, and a ${addition.type} cannot replace it (delete it first)`;
      throw new LzError('LZ_EXISTS', reason, entry.offset);
    }
    if (!addition || !placed.has(addition)) steps.push({ entry, addition });
    if (addition) placed.add(addition);
  }
  for (const addition of byKey.values()) if (!placed.has(addition)) steps.push({ addition });
  return steps;
}

export class ZipEditor {
  private readonly source: RandomAccess;
  private readonly old: ZipReader;
  private readonly options: ZipOptions & Abortable;
  /** Whoever takes the pieces is done with each before asking for the next, so the source's bytes need no copy. */
  private readonly lends: boolean;

  private constructor(source: RandomAccess, old: ZipReader, options: ZipOptions & Abortable, lends: boolean) {
    this.source = source;
    this.old = old;
    this.options = options;
    this.lends = lends;
  }

  static async open(
    source: RandomAccess,
    reading: ZipReadOptions & Abortable,
    writing: ZipOptions & Abortable,
    lends: boolean,
  ): Promise<ZipEditor> {
    const old = await openZip(source, reading);
    if (old.entries.length > 0 && !old.entries.some(({ offset }) => offset <= MARK_LENGTH))
      throw new LzError(
        'LZ_UNSUPPORTED',
        'it has a program or other data before its entries, which editing would lose',
        0,
      );
    return new ZipEditor(source, old, writing, lends);
  }

  get entries(): readonly ZipEntry[] {
    return this.old.entries;
  }

  /** Undefined if nothing would change. */
  async apply(changes: Changes): Promise<AsyncGenerator<Bytes> | undefined> {
    const { entries, options } = this;
    const staying = entries.filter((entry) => !changes.remove(entry));
    const steps = stepsOf(staying, changes.add);
    const adds = steps.some(({ addition }) => addition);
    const isSame = !adds && staying.length === entries.length && !entries.some((entry) => this.needsCipher(entry));
    if (isSame && options.comment === undefined && options.commentBytes === undefined) return undefined;

    const kept = steps.flatMap(({ entry, addition }) => (entry && !addition ? [entry] : []));
    const oldComment = await readResultIn(new Lifetime(options.signal), checkRewriting(this.source, kept));
    if (adds && !options.cipher && !changes.allowPlain && entries.some(({ encrypted }) => encrypted))
      throw new LzError('LZ_PASSWORD', 'it has encrypted entries, and the new ones would not be', 0, {
        option: 'allowPlain',
      });
    if (options.cipher) await this.checkPassword(kept);
    const commentBytes = options.commentBytes ?? (options.comment === undefined ? oldComment : undefined);
    return zipChunks(this.inputsOf(steps), { ...options, commentBytes });
  }

  private needsCipher(entry: ZipEntry): boolean {
    return !!this.options.cipher && !entry.encrypted && entry.size > 0;
  }

  /** A mistyped password would lock the new entries away from the one that opens the others. */
  private async checkPassword(kept: ZipEntry[]): Promise<void> {
    const encrypted = kept.filter((entry) => entry.encrypted && entry.size > 0);
    for (const entry of encrypted.sort((a, b) => a.size - b.size).slice(0, MAX_PASSWORD_TRIALS)) {
      const outcome = await lengthOf(this.old.chunks(entry)).catch((error: unknown) => error);
      if (!isLzError(outcome) || outcome.code !== 'LZ_PASSWORD') return;
    }
    if (encrypted.length > 0) throw new LzError('LZ_PASSWORD', 'the password is not that of its encrypted entries', 0);
  }

  private async *inputsOf(steps: Step[]): AsyncGenerator<ZipInput<AsyncData> | RawEntry> {
    for (const { entry, addition } of steps) {
      let isReplaced = false;
      for (const input of addition?.open() ?? []) {
        isReplaced = true;
        yield input;
      }
      if (!entry || isReplaced) continue;
      if (this.needsCipher(entry)) {
        // To be encrypted, it is decoded, and so checked.
        yield { ...entry, method: undefined, data: this.old.chunks(entry) };
      } else {
        const kept = await this.old.raw(entry);
        kept.raw.isLent = this.lends;
        yield kept;
      }
    }
  }
}
