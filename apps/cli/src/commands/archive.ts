import { basename } from 'node:path';
import { TO_TERMINAL, statOfDescriptor } from '@lz/archive/internal/files';
import {
  addFiles,
  checkEditable,
  checkRemovedNames,
  createAt,
  excluderOf,
  planFor,
  removeEntries,
  targetOfPath,
  writeSettingsOf,
  type Plan,
  type Target,
  type WriteSettings,
} from '@lz/archive/internal/node';
import type { Progress } from '@lz/archive/node';
import { Messages } from '../archives/messages.js';
import { mayBePlain, passwordToWrite, refuseUnusedPassword, type PasswordFlags } from '../archives/password.js';
import { garbageOfProgress } from '../io/garbage.js';
import { removeTemporariesOnSignal } from '../io/signals.js';
import { STANDARD } from '../io/source.js';
import { STDOUT, isStdout, writeToStdout } from '../io/stdout.js';
import { showsProgress, withProgress } from '../progress.js';
import { UsageError, attempt, say } from '../report.js';
import { methodsCalled, parseSettings, rethrowAsUsage } from '../settings.js';

interface ArchiveFlags extends PasswordFlags {
  directory?: string;
  format?: string;
  method?: string;
  level?: string;
  set?: string[];
  threads?: number;
  exclude?: string[];
  update?: boolean;
  delete?: boolean;
  force?: boolean;
  verbose?: boolean;
  quiet?: boolean;
}

function methodNameOf(word: string): string {
  const names = methodsCalled(word).map(({ name }) => name);
  if (names.length > 1) throw new UsageError(`'${word}' may be any of ${names.join(', ')}`);
  return names[0] ?? word.toLowerCase();
}

function settingsOf(target: string, flags: ArchiveFlags, { onError, onWarning }: Messages): WriteSettings {
  const { directory: cwd, force: overwrite, cipher: encryption, exclude, threads } = flags;
  const settings = writeSettingsOf({
    cwd,
    overwrite,
    encryption,
    exclude,
    threads,
    onError,
    onWarning,
    format: flags.format ?? (target === STANDARD ? 'tar' : undefined),
    method: flags.method && methodNameOf(flags.method),
    level: flags.level === undefined ? undefined : Number(flags.level),
    password: passwordToWrite(flags),
    allowPlain: mayBePlain(flags),
  });
  return { ...settings, codecOptions: (specs, owner) => parseSettings(flags.set ?? [], specs, owner) };
}

/** Whatever this throws is wrong usage. */
async function prepare(
  target: string,
  paths: string[],
  flags: ArchiveFlags,
  messages: Messages,
): Promise<[Plan, WriteSettings]> {
  const settings = settingsOf(target, flags, messages);
  const plan = await planFor(basename(target), settings);
  excluderOf(settings.exclude);
  if (flags.level !== undefined && !plan.takesLevel)
    throw new UsageError(
      `${target} takes no level, since its method has none (for a compressed tar, use a name such as .tar.gz)`,
    );
  if (flags.update || flags.delete) checkEditable(plan);
  if (flags.delete) checkRemovedNames(paths);
  else if (plan.format.loadCrypto) refuseUnusedPassword(flags);
  if ((flags.update || flags.delete) && target === STANDARD) throw new UsageError('only a file can be edited');
  return [plan, settings];
}

function standardOutput(): Target {
  if (process.stdout.isTTY) throw new Error(TO_TERMINAL);
  return { own: statOfDescriptor(STDOUT), write: writeToStdout };
}

export async function archive(target: string, paths: string[], flags: ArchiveFlags): Promise<void> {
  const messages = new Messages(undefined, flags);
  const [plan, common] = await prepare(target, paths, flags, messages).catch(rethrowAsUsage);
  const title = target === STANDARD ? 'stdout' : target;
  const noteGarbage = garbageOfProgress();

  const write = (): Promise<unknown> =>
    withProgress(title, undefined, flags.quiet, (update) => {
      function onProgress(progress: Progress): void {
        noteGarbage(progress);
        update(progress.bytes, progress.totalBytes);
      }
      const onEntry = flags.verbose ? (name: string): void => say(title, name) : undefined;
      const settings = { ...common, onProgress, onEntry, measuresTotal: showsProgress(flags.quiet) };
      if (target !== STANDARD) removeTemporariesOnSignal();
      if (flags.delete) return removeEntries(target, paths, plan, settings);
      if (flags.update) return addFiles(target, paths, plan, settings);
      return createAt(isStdout(target) ? standardOutput() : targetOfPath(target, settings), paths, plan, settings);
    });
  await attempt(title, () => messages.during(write));
}
