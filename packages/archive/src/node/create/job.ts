/** What the steps of writing one archive share. */
import { pace } from '@lz/core/internal';
import { concerning, isEntryError } from '../../visit.js';
import { identityOf } from '../files/stats.js';
import { excluderOf } from '../patterns.js';
import { Tally } from '../progress.js';
import { gather, type Gathering, type Own } from './gather.js';
import { Inputs } from './inputs.js';
import type { WriteSettings } from './options.js';
import type { Plan } from './plan.js';

export interface Job {
  gathering: Gathering;
  inputs: Inputs;
  tally: Tally;
  /** The codes of the errors that have gone to `onError`. */
  failures: Set<string>;
}

export function jobOf({ writer }: Plan, settings: WriteSettings, { own, ownPath }: Own): Job {
  const { cwd, exclude, onError, onProgress } = settings;
  const failures = new Set<string>();
  const gathering: Gathering = {
    cwd,
    own,
    ownPath,
    leadingNames: writer.leadingNames ?? [],
    isExcluded: exclude.length > 0 ? excluderOf(exclude) : undefined,
    onFailure(path, error) {
      // One that names its file has been reported, and has come back from the caller.
      if (!isEntryError(error) || error.entry !== undefined) throw error;
      if (!onError) throw concerning(path, error);
      failures.add(error.code);
      onError(concerning(path, error));
    },
  };
  const tally = new Tally(onProgress);
  return { gathering, inputs: new Inputs(writer, settings, gathering, tally), tally, failures };
}

/** The length of the files' data. It takes a walk of its own. */
export async function totalBytesOf(
  paths: string[],
  { gathering }: Job,
  { writer }: Plan,
  signal: AbortSignal | undefined,
): Promise<number> {
  let total = 0;
  const linked = new Set<string>();
  for (const { stats } of gather(paths, { ...gathering, onFailure: () => {} })) {
    const isRepeat = writer.hasHardLinks && stats.nlink > 1 && linked.size === linked.add(identityOf(stats)).size;
    if (stats.isFile() && !isRepeat) total += stats.size;
    signal?.throwIfAborted();
    const rest = pace();
    if (rest) await rest;
  }
  return total;
}
