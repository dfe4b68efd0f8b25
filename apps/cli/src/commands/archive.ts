import { existsSync, lstatSync, statSync, type Stats } from 'node:fs';
import { gather, pathNaming, type Gathering } from '../archives/gather.js';
import { Inputs, type Input } from '../archives/inputs.js';
import { excluderOf } from '../archives/selection.js';
import { writerFor, type WriterFlags } from '../archives/writers.js';
import { writeAtomically } from '../io/atomic-file.js';
import { realPathOf } from '../io/descriptors.js';
import { TO_TERMINAL, writeInPlace } from '../io/in-place.js';
import { STANDARD, onDisk } from '../io/names.js';
import { STDOUT, writeToStdout, type Pieces } from '../io/sink.js';
import { statOfDescriptor } from '../io/source.js';
import { showsProgress, withProgress } from '../progress.js';
import { attempt, failureCount, reportFailure, say } from '../report.js';
import { checkEditable, edit } from './edit.js';

interface ArchiveFlags extends WriterFlags {
  force?: boolean;
  verbose?: boolean;
  exclude?: string[];
  update?: boolean;
  delete?: boolean;
}

/** It takes a walk of its own. */
function totalSize(paths: string[], gathering: Gathering): number {
  let total = 0;
  for (const { stats } of gather(paths, { ...gathering, onFailure: () => {} })) if (stats.isFile()) total += stats.size;
  return total;
}

/** An archive that is only found under a folder is skipped. One that is named is an input, and must not be lost. */
function refuseOwnInput(target: string, paths: string[], gathering: Gathering): void {
  const { own } = gathering;
  if (!own?.isFile()) return;
  // The target may be a link, which stands for its file.
  const input =
    pathNaming(own, paths, gathering) ??
    (target === STANDARD ? undefined : pathNaming(lstatSync(onDisk(target)), paths, gathering));
  if (input !== undefined) throw new Error(`is also the input ${input} (use another name, or --exclude)`);
}

async function store(target: string, old: Stats | undefined, pieces: Pieces, replace: boolean): Promise<number> {
  if (target === STANDARD) {
    if (process.stdout.isTTY) throw new Error(TO_TERMINAL);
    return writeToStdout(pieces);
  }
  if (old && !old.isDirectory()) {
    const length = await writeInPlace(target, old, pieces, true);
    if (length !== undefined) return length;
  }
  if (!old || !replace) return writeAtomically(target, pieces, { replace });
  const { mode, uid, gid } = old;
  const checkReplaced = (): void => {
    if (failureCount() > 0) throw new Error('is left as it was, since the new archive would lack files');
  };
  // A link that the user names stands for its file.
  return writeAtomically(realPathOf(target), pieces, {
    replace,
    durable: true,
    attributes: { mode, uid, gid },
    checkReplaced,
  });
}

export async function archive(target: string, paths: string[], flags: ArchiveFlags): Promise<void> {
  if (flags.delete || (flags.update && existsSync(onDisk(target)))) return edit(target, paths, flags);
  if (flags.update) await checkEditable(target);
  const writer = await writerFor(target, flags);
  const isExcluded = await excluderOf(flags.exclude);
  const title = target === STANDARD ? 'stdout' : target;
  await attempt(title, async () => {
    const old = target === STANDARD ? statOfDescriptor(STDOUT) : statSync(onDisk(target), { throwIfNoEntry: false });
    const gathering = { own: old, isExcluded, onFailure: reportFailure };
    refuseOwnInput(target, paths, gathering);
    const total = showsProgress(flags.quiet) ? totalSize(paths, gathering) : undefined;

    await withProgress(title, total, flags.quiet, (update) => {
      let done = 0;
      const inputs = new Inputs(writer.hasHardLinks ?? false, (length) => update((done += length)));
      function* entries(): Generator<Input, void, void> {
        let isEmpty = true;
        for (const file of gather(paths, gathering)) {
          if (writer.takes && !writer.takes(file)) continue;
          isEmpty = false;
          if (flags.verbose) say(title, file.name);
          try {
            yield* inputs.of(file);
          } catch (error) {
            reportFailure(file.path, error);
          }
        }
        if (isEmpty) throw new Error('there is nothing to put in it');
      }
      return store(target, old, writer.write(entries()), flags.force ?? false);
    });
  });
}
