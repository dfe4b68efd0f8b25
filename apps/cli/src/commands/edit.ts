/** `archive --update` and `--delete`. Entries that stay are copied as they are, or encrypted, into a file that replaces the old. */
import { closeSync, fstatSync, openSync, statSync } from 'node:fs';
import { readLater } from '@lz/container/internal';
import type { AsyncData } from '@lz/core/archive';
import { MAX_WINDOW_SIZE, PART_LENGTH, isLzError } from '@lz/core/internal';
import type { RawEntry, ZipEntry, ZipInput, ZipReader } from '@lz/zip';
import { entryName } from '../archives/archive.js';
import { kindByName } from '../archives/detect.js';
import { gather, type Found } from '../archives/gather.js';
import { Inputs } from '../archives/inputs.js';
import { CHOOSE_ENCRYPTION, mayBePlain, refuseUnusedPassword } from '../archives/password.js';
import { partsOf } from '../archives/paths.js';
import { excluderOf, selectionOf } from '../archives/selection.js';
import { zipOptionsOf, type WriterFlags } from '../archives/writers.js';
import { decoders } from '../archives/zip.js';
import { writeAtomically } from '../io/atomic-file.js';
import { realPathOf } from '../io/descriptors.js';
import { onDisk } from '../io/names.js';
import { lengthOf } from '../io/sink.js';
import { isUnchanged, readFully } from '../io/source.js';
import { withProgress } from '../progress.js';
import { UsageError, attempt, reportFailure, say } from '../report.js';

interface EditFlags extends WriterFlags {
  delete?: boolean;
  exclude?: string[];
  verbose?: boolean;
}

/** An entry to keep, a file to add, or a file with the entry that it replaces. */
interface Step {
  entry?: ZipEntry;
  file?: Found;
}

/** An archive that might have been split starts with a mark, which means nothing. */
const MARK_LENGTH = 4;

export async function checkEditable(target: string): Promise<void> {
  if ((await kindByName(target)) !== 'zip') throw new UsageError('only a ZIP archive can be edited');
}

async function stepsToDelete(
  { entries }: ZipReader,
  names: string[],
  target: string,
  flags: EditFlags,
): Promise<Step[]> {
  // As from a shell's variable that is not set.
  const top = names.find((name) => partsOf(name).length === 0);
  if (top !== undefined) throw new UsageError(`'${top}' names no entry (to delete them all, give '*')`);
  const selection = await selectionOf(names, flags.exclude, entries);
  const gone = new Set(entries.filter(selection.picks));
  selection.reportMissing();
  if (flags.verbose) for (const entry of gone) say(target, entryName(entry));
  return entries.filter((entry) => !gone.has(entry)).map((entry) => ({ entry }));
}

/** A file takes the place of the first entry of its name, since some formats on top of ZIP depend on the order. */
function stepsToUpdate({ entries }: ZipReader, files: Iterable<Found>): Step[] {
  const byName = new Map(Array.from(files, (file) => [file.name, file]));
  const placed = new Set<Found>();
  const steps: Step[] = [];
  for (const entry of entries) {
    const file = byName.get(partsOf(entryName(entry)).join('/'));
    if (file && file.stats.isDirectory() !== (entry.type === 'folder')) {
      // The entries under a folder could not be extracted beside a file of its name.
      throw new Error(`${file.name} is a ${entry.type} in the archive, but not on the disk (--delete it first)`);
    }
    if (!file || !placed.has(file)) steps.push({ entry, file });
    if (file) placed.add(file);
  }
  for (const file of byName.values()) if (!placed.has(file)) steps.push({ file });
  return steps;
}

/** An archive can have several passwords, so a few entries are tried. */
const MAX_PASSWORD_TRIALS = 8;

/** A mistyped password would lock the new entries away from the one that opens the others. */
async function checkPassword(old: ZipReader, kept: ZipEntry[]): Promise<void> {
  const encrypted = kept.filter((entry) => entry.encrypted && entry.size > 0);
  for (const entry of encrypted.sort((a, b) => a.size - b.size).slice(0, MAX_PASSWORD_TRIALS)) {
    const outcome = await lengthOf(old.chunks(entry)).catch((error: unknown) => error);
    if (!isLzError(outcome) || outcome.code !== 'LZ_PASSWORD') return;
  }
  if (encrypted.length > 0) throw new Error('the password is not that of its encrypted entries');
}

async function lentRaw(old: ZipReader, entry: ZipEntry): Promise<RawEntry> {
  const kept = await old.raw(entry);
  kept.raw.isLent = true;
  return kept;
}

async function* inputsOf(
  old: ZipReader,
  steps: Step[],
  inputs: Inputs,
  needsCipher: (entry: ZipEntry) => boolean,
  tell: (name: string) => void,
): AsyncGenerator<ZipInput<AsyncData> | RawEntry> {
  for (const { entry, file } of steps) {
    let isReplaced = false;
    try {
      for (const input of file ? inputs.of(file) : []) {
        tell(input.name);
        isReplaced = true;
        yield input as ZipInput<AsyncData>;
      }
    } catch (error) {
      reportFailure(file!.path, error);
    }
    // What cannot be read leaves the old entry in place.
    if (!entry || isReplaced) continue;
    // To be encrypted, it is decoded, and so checked.
    yield needsCipher(entry) ? { ...entry, method: undefined, data: old.chunks(entry) } : await lentRaw(old, entry);
  }
}

async function rewrite(target: string, descriptor: number, paths: string[], flags: EditFlags): Promise<void> {
  const { openZip, zipChunks } = await import('@lz/zip');
  const options = await zipOptionsOf(flags);
  const stats = fstatSync(descriptor);
  if (!stats.isFile()) throw new Error('is not a regular file');
  let read = (offset: number, length: number): Uint8Array => readFully(descriptor, new Uint8Array(length), offset);
  const source = { size: stats.size, read: (offset: number, length: number): Uint8Array => read(offset, length) };
  const old = await openZip(source, {
    cipher: options.cipher,
    codecs: options.cipher && (await decoders()),
    maxWindowSize: MAX_WINDOW_SIZE,
  });
  const needsCipher = (entry: ZipEntry): boolean => !!options.cipher && !entry.encrypted && entry.size > 0;
  if (old.entries.length > 0 && !old.entries.some(({ offset }) => offset <= MARK_LENGTH))
    throw new Error('has a program or other data before its entries, which editing would lose');
  const gathering = { own: stats, isExcluded: await excluderOf(flags.exclude), onFailure: reportFailure };
  const steps = flags.delete
    ? await stepsToDelete(old, paths, target, flags)
    : stepsToUpdate(old, gather(paths, gathering));
  const adds = steps.some(({ file }) => file);
  if (!adds && steps.length === old.entries.length && !old.entries.some(needsCipher)) return;
  const kept = steps.flatMap(({ entry, file }) => (entry && !file ? [entry] : []));
  const commentBytes = await readLater((await import('@lz/zip/internal/rewriting')).checkRewriting(source, kept));
  if (adds && !options.cipher && !mayBePlain(flags) && old.entries.some(({ encrypted }) => encrypted))
    throw new Error(`has encrypted entries (${CHOOSE_ENCRYPTION})`);

  if (options.cipher) await checkPassword(old, kept);

  const total = steps.reduce((sum, { entry, file }) => sum + (file?.stats.size ?? entry!.compressedSize), 0);
  await withProgress(target, total, flags.quiet, (update) => {
    let done = 0;
    const count = (length: number): void => update((done += length));
    // From here on a range has been written before the next is read.
    const range = new Uint8Array(PART_LENGTH);
    read = (offset, length) => (count(length), readFully(descriptor, range.subarray(0, length), offset));
    const inputs = inputsOf(
      old,
      steps,
      new Inputs(false, count),
      needsCipher,
      (name) => flags.verbose && say(target, name),
    );
    const { mode, uid, gid } = stats;
    const pieces = zipChunks(inputs, { ...options, commentBytes });
    const checkReplaced = (): void => {
      if (!isUnchanged(statSync(onDisk(target)), stats))
        throw new Error('has been changed by another program meanwhile, so this edit is dropped');
    };
    return writeAtomically(realPathOf(target), pieces, {
      replace: true,
      durable: true,
      isLent: true,
      attributes: { mode, uid, gid },
      checkReplaced,
    });
  });
}

export async function edit(target: string, paths: string[], flags: EditFlags): Promise<void> {
  await checkEditable(target);
  if (!flags.delete) refuseUnusedPassword(flags);
  await attempt(target, async () => {
    const descriptor = openSync(onDisk(target), 'r');
    try {
      await rewrite(target, descriptor, paths, flags);
    } finally {
      closeSync(descriptor);
    }
  });
}
