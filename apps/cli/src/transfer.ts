/** What `compress` and `decompress` share: where the output goes, and when the input may be removed. */
import { statSync, unlinkSync } from 'node:fs';
import { lstat, stat } from 'node:fs/promises';
import {
  TO_TERMINAL,
  identityOf,
  isSameFile,
  isUnchanged,
  isWrittenInPlace,
  modifiedAt,
  onDisk,
  realPathOf,
  statOfDescriptor,
  writeAtomically,
  writeInPlace,
  type AtomicOptions,
  type Attributes,
  type Pieces,
} from '@lz/archive/internal/files';
import { errorWith, isLzError, type LzError } from '@lz/core/internal';
import { count, percent } from './format.js';
import { collecting } from './io/garbage.js';
import { removeTemporariesOnSignal } from './io/signals.js';
import { STANDARD, withSource, type Source } from './io/source.js';
import { STDOUT, isStdout, writeToStdout } from './io/stdout.js';
import { withProgress } from './progress.js';
import { UsageError, say, warn } from './report.js';

export interface TransferFlags {
  stdout?: boolean;
  output?: string;
  keep?: boolean;
  rm?: boolean;
  force?: boolean;
  recursive?: boolean;
  verbose?: boolean;
  quiet?: boolean;
  suffix?: string;
  /** Whether the original's name and time are written to a header, or taken from it. */
  name?: boolean;
}

export interface Conversion {
  pieces: Pieces;
  /** Whether the output is compressed, and so must not go to a terminal. */
  compressed: boolean;
  /** The output's path where no flag gives one. */
  defaultPath(): string;
  /** The output's time, if it is not the input's. */
  mtime?: Date;
  /** Asked at the end: whether the output may not stand for all of the input. */
  mustKeepInput?(): boolean;
}

/** The input of each file that this run has written, by the file's identity. `-f` is for older files, not for these. */
export type Written = Map<string, Pick<Source, 'name' | 'stats'>>;

export function checkTransferFlags(paths: string[], flags: TransferFlags): void {
  if (flags.output !== undefined && (paths.length > 1 || flags.recursive)) throw new UsageError('-o takes one input');
  if (flags.output === '') throw new UsageError('-o needs a file name');
}

/** Where the output of an input goes, if that does not depend on its name. */
export function givenTarget(path: string, { output, stdout }: TransferFlags): string | undefined {
  if (output === undefined) return stdout || path === STANDARD ? STANDARD : undefined;
  return isStdout(output) ? STANDARD : output;
}

/** What comes before trailing data is whole and checked, so it is kept. It may not be all, so it replaces nothing. */
export async function writeUpToTrailing(
  target: string,
  pieces: AsyncIterable<Uint8Array>,
  exists: boolean,
  options: AtomicOptions,
): Promise<{ length: number; trailing?: LzError }> {
  let trailing: LzError | undefined;
  async function* upToTrailing(): AsyncGenerator<Uint8Array> {
    try {
      yield* pieces;
    } catch (error) {
      if (exists || !isLzError(error) || error.code !== 'LZ_TRAILING_DATA') throw error;
      trailing = errorWith(error, { reason: `${error.reason}, and ${target} has only what came before it` });
    }
  }
  return { length: await writeAtomically(target, upToTrailing(), options), trailing };
}

async function write(
  source: Source,
  target: string,
  conversion: Conversion,
  flags: TransferFlags,
  written: Written,
): Promise<{ length: number; stored: boolean; trailing?: LzError }> {
  if (target === STANDARD) {
    if (conversion.compressed && process.stdout.isTTY) throw new Error(TO_TERMINAL);
    if (source.stats.isFile() && isSameFile(source.stats, statOfDescriptor(STDOUT)))
      throw new Error('standard output is the input itself');
    return { length: await writeToStdout(conversion.pieces), stored: false };
  }
  const pieces = collecting(conversion.pieces);
  const existing = await stat(onDisk(target)).catch(() => undefined);
  if (existing?.isDirectory()) throw new Error(`${target} is a folder`);
  if (existing?.isFile() && isSameFile(existing, source.stats)) throw new Error(`${target} is the input itself`);
  const earlier = existing && written.get(identityOf(await lstat(onDisk(target))));
  if (earlier && !isSameFile(earlier.stats, source.stats))
    throw new Error(`left out, since ${target} has just been made from ${earlier.name}`);
  if (existing && flags.output !== undefined) {
    if (isWrittenInPlace(target, existing))
      return { length: await writeInPlace(target, existing, pieces, conversion.compressed), stored: false };
    // A link that the user names stands for its file.
    if (flags.force) target = realPathOf(target);
  }
  removeTemporariesOnSignal();
  const { length, trailing } = await writeUpToTrailing(target, pieces, existing !== undefined, {
    replace: flags.force ?? false,
    attributes: attributesOf(source, conversion.mtime),
    durable: flags.rm || existing !== undefined,
  });
  written.set(identityOf(await lstat(onDisk(target))), { name: source.name, stats: source.stats });
  return { length, stored: true, trailing };
}

/** Seconds keep more of a time than a `Date` does, but Node takes negative ones for "now". */
const toTime = (milliseconds: number): number | Date =>
  milliseconds < 0 ? new Date(Math.floor(milliseconds)) : milliseconds / 1000;

export function attributesOf({ path, stats, size }: Source, mtime?: Date): Attributes {
  if (size === undefined) return { mtime };
  const { mode, uid, gid, atimeMs } = stats;
  return { mode, uid, gid, atime: toTime(atimeMs), mtime: mtime ?? toTime(modifiedAt(path, stats)) };
}

function removeInput(path: string, source: Source): void {
  if (!isUnchanged(statSync(onDisk(path)), source.stats)) throw new Error('changed while it was read, so it is kept');
  unlinkSync(onDisk(path));
}

/** Converts one input, a file or standard input. */
export function transfer(
  path: string,
  flags: TransferFlags,
  written: Written,
  convert: (source: Source) => Promise<Conversion>,
): Promise<void> {
  return withSource(path, async (source) => {
    const conversion = await convert(source);
    const target = givenTarget(path, flags) ?? conversion.defaultPath();
    const quiet = flags.quiet || (target === STANDARD && process.stdout.isTTY);
    const { length, stored, trailing } = await withProgress(source.name, source.size, quiet, (update) => {
      source.onProgress = update;
      return write(source, target, conversion, flags, written);
    });

    if (flags.verbose) {
      const ratio = conversion.compressed ? percent(length, source.bytesRead) : percent(source.bytesRead, length);
      say(
        source.name,
        `${count(source.bytesRead)} -> ${count(length)} bytes (${ratio}), to ${target === STANDARD ? 'stdout' : target}`,
      );
    }
    if (trailing) throw trailing;
    if (!flags.rm || path === STANDARD) return;
    if (stored && source.stats.isFile() && !conversion.mustKeepInput?.()) removeInput(path, source);
    else warn(source.name, 'kept in spite of --rm, since no file holds all of it', flags.quiet);
  });
}
