/** Extracts an open archive: selects, stages, and commits. */
import { mkdirSync } from 'node:fs';
import { errorWith, isLzError, type LzError } from '@lz/core/internal';
import type { Entry } from '@lz/facts/internal';
import type { Reader, Selector } from '../../reader.js';
import { concerning, isEntryError, visit, type EntryError } from '../../visit.js';
import { blamingOutput } from '../files/errors.js';
import { onDisk } from '../files/names.js';
import { originalName } from '../paths.js';
import { Tally, type Totals } from '../progress.js';
import { Selection } from '../selection.js';
import { commit } from './commit.js';
import { Extraction } from './extraction.js';
import type { ExtractSettings, Job } from './job.js';
import { Unconfirmed, mayPass } from './unconfirmed.js';

/** The entries of the directory, if there is one. They count toward no limit. */
function* listed({ directory }: Reader): Generator<Entry> {
  for (let index = 0; index < (directory?.count ?? 0); index++) yield directory!.entryAt(index);
}

export const selectionFor = (reader: Reader, { include, exclude }: ExtractSettings): Selection =>
  new Selection(include, exclude, listed(reader));

/** Once all entries have been seen: the error of an archive that has more of them, unless they do not matter. */
export function incompleteErrorOf(
  reader: Reader,
  selection: Selection,
  settings: ExtractSettings,
): LzError | undefined {
  const { incomplete } = reader;
  if (!incomplete || !(settings.allowPartial || selection.namesOnlyFiles)) return incomplete;
  settings.warn(incomplete.reason);
  return undefined;
}

/** `totalBytes` takes a pass over the directory. Its answers are kept, so that the caller's filter is asked only once. */
async function selectorOf(job: Job, selection: Selection): Promise<Selector> {
  const { reader, settings, tally } = job;
  const selects = (entry: Entry): boolean =>
    selection.selects(entry) &&
    (entry.isConfirmed === false ? mayPass(entry, settings.filter) : settings.filter(entry));
  if (!settings.onProgress || !reader.directory) return selects;
  const answers: boolean[] = [];
  tally.totalBytes = 0;
  for (const entry of listed(reader)) {
    const isSelected = selects(entry);
    answers.push(isSelected);
    if (isSelected && entry.type === 'file') tally.totalBytes += entry.size!;
    const rest = reader.opening.lifetime.pace();
    if (rest) await rest;
  }
  return (_, index) => answers[index];
}

/** @returns The error that has ended the reading, if the entries before it may still be kept. */
async function stage(
  extraction: Extraction,
  unconfirmed: Unconfirmed,
  job: Job,
  selection: Selection,
): Promise<LzError | undefined> {
  const { reader, settings, tally } = job;
  async function add(entry: Entry): Promise<void> {
    tally.name = entry.name;
    if (entry.isConfirmed === false) return unconfirmed.add(entry, tally.addBytes);
    if (!(await extraction.add(entry))) return;
    if (entry.type === 'file') tally.keptBytes += entry.size!;
    tally.addEntry();
  }
  let ending: LzError | undefined;
  try {
    await visit(reader, await selectorOf(job, selection), add, settings.onError);
  } catch (error) {
    reader.opening.lifetime.check();
    if (!settings.onError || !isLzError(error)) throw error;
    ending = error;
  }

  if (!unconfirmed.areConfirmed)
    settings.warn('without the directory, modes and links are not known, so its entries are private, plain files');
  for (const entry of unconfirmed.entries()) {
    try {
      // Its name and type may have changed since it was selected.
      if (selection.selects(entry) && settings.filter(entry)) await add(entry);
    } catch (error) {
      if (!isEntryError(error)) throw error;
      job.fail(concerning(originalName(entry), error));
    }
    await reader.opening.lifetime.pace();
  }
  return ending;
}

/** @param isInput Whether a file is one that must not be replaced, by its identity. */
export async function extractTo(
  root: string,
  reader: Reader,
  settings: ExtractSettings,
  isInput: (identity: string) => boolean,
): Promise<Totals> {
  const { onError } = settings;
  function fail(error: EntryError): void {
    if (!onError) throw error;
    onError(error);
  }
  const job: Job = { reader, settings, tally: new Tally(settings.onProgress), isInput, fail };
  const selection = selectionFor(reader, settings);
  // With `..`, a folder may have been made on the way to one that was there.
  const isRootNew =
    blamingOutput(root, () => mkdirSync(onDisk(root), { recursive: true })) !== undefined && !root.includes('..');
  const extraction = new Extraction(root, job);
  try {
    const unconfirmed = new Unconfirmed(extraction);
    const ending = await stage(extraction, unconfirmed, job, selection);
    const trust = ending ? await reader.trustAfter(ending) : 'checked';
    if (ending && trust === 'suspect' && !settings.salvage)
      throw errorWith(ending, {
        reason: `${ending.reason}, so nothing is extracted`,
        option: ending.option ?? 'salvage',
      });
    if (!ending) for (const error of selection.errors()) fail(error);
    const failure = ending ?? incompleteErrorOf(reader, selection, settings);
    if (failure && !onError) throw failure;
    await commit(extraction, job, { mayReplace: trust === 'checked' && unconfirmed.areConfirmed, isRootNew });
    if (failure) throw failure;
    return { entries: job.tally.entries, bytes: job.tally.keptBytes };
  } finally {
    for (const staging of extraction.folders.stagings) await staging.remove();
  }
}
