/** Adds files to an archive, or removes entries from it. The result goes into a new file, which replaces the old. */
import { closeSync, existsSync, fstatSync, openSync, type Stats } from 'node:fs';
import type { RandomAccess } from '@lz/core/archive';
import { LzError, PART_LENGTH, pace } from '@lz/core/internal';
import type { Addition, Changes, Editor } from '@lz/facts/internal';
import { writeAtomically } from '../files/atomic-file.js';
import { realPathOf } from '../files/descriptors.js';
import { blamingOutput, codeOf, outputError } from '../files/errors.js';
import { onDisk } from '../files/names.js';
import { readFully } from '../files/stats.js';
import { nameOnDisk, partsOf } from '../paths.js';
import type { Totals } from '../progress.js';
import { Selection } from '../selection.js';
import { createAt } from './create.js';
import { gather } from './gather.js';
import { fileFactsOf } from './inputs.js';
import { jobOf, type Job } from './job.js';
import type { WriteSettings } from './options.js';
import { cipherFor, type Plan } from './plan.js';
import { targetOfPath } from './target.js';

type Wanted = Omit<Changes, 'allowPlain'>;
type ChangesFor = (editor: Editor, job: Job) => Wanted | Promise<Wanted>;

export function checkEditable({ format, writer }: Plan): void {
  if (!writer.edit) throw new RangeError(`a ${format.likeness.title} archive cannot be edited`);
}

/** A rename would ignore the file's own mode, so it is opened for writing, although it is only read. */
function openToEdit(path: string): [number, Stats] {
  let descriptor;
  try {
    descriptor = openSync(onDisk(path), 'r+');
  } catch (error) {
    throw codeOf(error) === 'ENOENT' ? error : outputError(path, error);
  }
  return [descriptor, blamingOutput(path, () => fstatSync(descriptor))];
}

/** A file that cannot be read leaves its old entry in place. One that has changed meanwhile would replace it, perhaps wrongly. */
async function* unlessInDoubt(pieces: AsyncIterable<Uint8Array>, { failures }: Job): AsyncGenerator<Uint8Array> {
  yield* pieces;
  if (failures.has('LZ_CHANGED'))
    throw new LzError('LZ_CHANGED', 'the archive is left as it was, since a file has changed', 0);
}

async function edit(path: string, plan: Plan, settings: WriteSettings, changesFor: ChangesFor): Promise<Totals> {
  const [descriptor, stats] = openToEdit(path);
  try {
    if (!stats.isFile()) throw new LzError('LZ_UNSUPPORTED', 'only a regular file can be edited', 0);
    const job = jobOf(plan, settings, { own: stats, ownPath: realPathOf(path) });
    /** Once the writing starts, a range has been written before the next is read, so one buffer serves all. */
    let shared: Uint8Array | undefined = undefined;
    const bufferOf = (length: number): Uint8Array =>
      shared && length <= shared.length ? shared.subarray(0, length) : new Uint8Array(length);
    const source: RandomAccess = {
      size: stats.size,
      read: (offset, length) => readFully(descriptor, bufferOf(length), offset),
    };
    const editor = await plan.writer.edit!(source, await cipherFor(plan, settings));
    const pieces = await editor.apply({ ...(await changesFor(editor, job)), allowPlain: !!settings.allowPlain });
    shared = new Uint8Array(PART_LENGTH);
    const { mode, uid, gid } = stats;
    const options = { replace: true, durable: true, old: stats, attributes: { mode, uid, gid }, inBatches: true };
    if (pieces) await writeAtomically(realPathOf(path), unlessInDoubt(pieces, job), options);
    return job.tally.totals;
  } finally {
    closeSync(descriptor);
  }
}

export function addFiles(path: string, paths: string[], plan: Plan, settings: WriteSettings): Promise<Totals> {
  checkEditable(plan);
  // An archive that appears meanwhile must not be replaced.
  if (!existsSync(onDisk(path)))
    return createAt(targetOfPath(path, { ...settings, overwrite: false }), paths, plan, settings);
  return edit(path, plan, settings, async (_, { gathering, inputs, tally }) => {
    const add: Addition[] = [];
    tally.totalBytes = 0;
    for (const file of gather(paths, gathering)) {
      if (inputs.takes(file)) add.push({ open: () => inputs.of(file), ...fileFactsOf(file) });
      if (file.stats.isFile()) tally.totalBytes += file.stats.size;
      await pace();
    }
    return { add, remove: () => false };
  });
}

export function checkRemovedNames(names: readonly string[]): void {
  // As from a variable that is not set.
  const top = names.find((name) => partsOf(name).length === 0);
  if (top !== undefined) throw new RangeError(`'${top}' names no entry (to remove them all, give '*')`);
}

export function removeEntries(path: string, names: string[], plan: Plan, settings: WriteSettings): Promise<Totals> {
  checkEditable(plan);
  checkRemovedNames(names);
  return edit(path, plan, settings, ({ entries }, { tally }) => {
    const selection = new Selection(names, settings.exclude, entries);
    const gone = new Set(entries.filter((entry) => selection.selects(entry)));
    for (const error of selection.errors()) {
      if (!settings.onError) throw error;
      settings.onError(error);
    }
    for (const entry of gone) {
      settings.onEntry?.(nameOnDisk(entry));
      tally.name = entry.name;
      tally.bytes += entry.size ?? 0;
      tally.addEntry();
    }
    return { add: [], remove: (entry) => gone.has(entry) };
  });
}
