/** Writes a new archive of files on the disk. */
import { LzError } from '@lz/core/internal';
import type { NewEntry } from '@lz/facts/internal';
import type { Totals } from '../progress.js';
import { gather, pathNaming, type Gathering } from './gather.js';
import { jobOf, totalBytesOf } from './job.js';
import type { WriteSettings } from './options.js';
import { cipherFor, type Plan } from './plan.js';
import type { Target } from './target.js';

/** An archive that is only found under a folder is skipped. One that is named is an input, and must not be lost. */
function refuseOwnInput({ own, link }: Target, paths: string[], gathering: Gathering): void {
  if (!own?.isFile()) return;
  const input = pathNaming(own, paths, gathering) ?? (link && pathNaming(link, paths, gathering));
  if (input !== undefined)
    throw new LzError('LZ_EXISTS', `the archive is also the input ${input} (use another name, or exclude it)`, 0);
}

export async function createAt(target: Target, paths: string[], plan: Plan, settings: WriteSettings): Promise<Totals> {
  const job = jobOf(plan, settings, target);
  const { gathering, inputs, tally } = job;
  refuseOwnInput(target, paths, gathering);
  const cipher = await cipherFor(plan, settings);
  if (settings.measuresTotal) tally.totalBytes = await totalBytesOf(paths, job, plan, settings.signal);

  function* entries(): Generator<NewEntry, void, void> {
    for (const file of gather(paths, gathering)) if (inputs.takes(file)) yield* inputs.of(file);
    if (target.replaces && job.failures.size > 0)
      throw new LzError('LZ_EXISTS', 'the old archive is left as it was, since the new one would lack files', 0);
    if (tally.entries === 0) throw new LzError('LZ_NOT_FOUND', 'there is nothing to put in the archive', 0);
  }
  const pieces = plan.writer.write(entries(), cipher);
  const output = (plan.encode?.(pieces) ?? pieces)[Symbol.asyncIterator]();
  try {
    await target.write({ [Symbol.asyncIterator]: () => output });
  } finally {
    // It may have failed before it took the first piece.
    await output.return?.();
  }
  return tally.totals;
}
