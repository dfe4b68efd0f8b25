import { closeSync, fstatSync, openSync, readFileSync, readSync, readlinkSync, statSync } from 'node:fs';
import { extname } from 'node:path';
import type { CabOptions } from '@lz/cab';
import type { AsyncData, RandomAccess } from '@lz/core/archive';
import type { ZipInput, ZipOptions } from '@lz/zip';
import { archiveFormats } from '../archives/formats.js';
import { gather, type Found } from '../archives/gather.js';
import { zipCodecs } from '../archives/open.js';
import { startsWithDrive } from '../archives/paths.js';
import { writeAtomically } from '../io/atomic-file.js';
import { realPathOf } from '../io/descriptors.js';
import { noteGarbage } from '../io/garbage.js';
import { writeInPlace } from '../io/in-place.js';
import { bytesOfName, isUnicode, onDisk } from '../io/names.js';
import { withProgress } from '../progress.js';
import { UsageError, attempt, reportFailure, say, warn } from '../report.js';
import { asUsage, methodsCalled } from '../settings.js';

interface ArchiveFlags {
  method?: string;
  level?: string;
  force?: boolean;
  verbose?: boolean;
  quiet?: boolean;
}

type Input = Omit<ZipInput<AsyncData>, 'method' | 'level'>;

interface Writer {
  /** Whether the format can hold this. If not, that has been said. */
  takes(file: Found): boolean;
  write(inputs: Iterable<Input>): AsyncIterable<Uint8Array>;
}

/** Smaller files are read whole, so they can be stored if they do not shrink. */
const WHOLE_UP_TO = 4 << 20;

/** A stored entry is read twice, and counts the first time. */
function rangesOf(descriptor: number, size: number, count: (length: number) => void): RandomAccess {
  let counted = 0;
  const read = (offset: number, length: number): Uint8Array => {
    const bytes = Buffer.allocUnsafe(length);
    let filled = 0;
    for (let got = 1; filled < length && got > 0; filled += got)
      got = readSync(descriptor, bytes, filled, length - filled, offset + filled);
    noteGarbage(length);
    if (offset === counted) count(filled);
    counted = Math.max(counted, offset + filled);
    return bytes.subarray(0, filled);
  };
  return { size, read };
}

/** Yields one entry, whose file is open until the next is asked for. */
function* inputOf({ path, name, stats }: Found, count: (length: number) => void): Generator<Input, void, void> {
  const facts = {
    name,
    nameBytes: isUnicode(name) ? undefined : bytesOfName(name),
    mode: stats.mode,
    mtime: stats.mtime,
  };
  if (stats.isDirectory()) return yield { ...facts, type: 'folder' };
  if (stats.isSymbolicLink()) return yield { ...facts, type: 'link', data: readlinkSync(onDisk(path), 'buffer') };
  if (!stats.isFile()) throw new Error('is not a regular file');
  if (stats.size <= WHOLE_UP_TO) {
    noteGarbage(stats.size);
    count(stats.size);
    return yield { ...facts, data: readFileSync(onDisk(path)) };
  }
  const descriptor = openSync(onDisk(path), 'r');
  try {
    const { size } = fstatSync(descriptor);
    yield { ...facts, data: rangesOf(descriptor, size, count) };
    if (fstatSync(descriptor).size > size) throw new Error(`grew while it was read, and only ${size} bytes are kept`);
  } finally {
    closeSync(descriptor);
  }
}

function cabinetTakes({ path, name, stats, isEmpty }: Found, quiet: boolean | undefined): boolean {
  if (stats.isSymbolicLink()) warn(name, 'left out, since a cabinet holds no links', quiet);
  if (isEmpty) warn(name, 'left out, since a cabinet holds no empty folders', quiet);
  if (stats.isSymbolicLink() || stats.isDirectory()) return false;
  if (isUnicode(name) && !name.includes('\\') && !startsWithDrive(name)) return true;
  reportFailure(path, new Error("left out, since a cabinet's names are those of Windows (a ZIP archive can hold it)"));
  return false;
}

async function writerFor(target: string, flags: ArchiveFlags): Promise<Writer> {
  const method = flags.method && (methodsCalled(flags.method)[0]?.name ?? flags.method.toLowerCase());
  const options = { method, level: flags.level === undefined ? undefined : Number(flags.level), localTime: true };
  const extension = extname(target).toLowerCase();
  const formats = await archiveFormats();
  if (extension === formats.cab.extension) {
    const { cab, cabChunks } = await import('@lz/cab');
    asUsage(() => cab({ probe: 'a' }, options as CabOptions));
    return {
      takes: (file) => cabinetTakes(file, flags.quiet),
      write: (inputs) => cabChunks(inputs, options as CabOptions),
    };
  }
  if (extension !== formats.zip.extension) {
    throw new UsageError(`the archive's name must end in ${formats.zip.extension} or ${formats.cab.extension}`);
  }
  const { zip, zipChunks } = await import('@lz/zip');
  const zipOptions = { ...options, codecs: await zipCodecs() } as ZipOptions;
  asUsage(() => zip({ probe: 'a' }, zipOptions));
  return { takes: () => true, write: (inputs) => zipChunks(inputs, zipOptions) };
}

export async function archive(target: string, paths: string[], flags: ArchiveFlags): Promise<void> {
  const writer = await writerFor(target, flags);
  await attempt(target, async () => {
    const old = statSync(onDisk(target), { throwIfNoEntry: false });
    const files = gather(paths, old).filter((file) => writer.takes(file));
    if (files.length === 0) throw new Error('there is nothing to put in it');
    const total = files.reduce((sum, { stats }) => sum + (stats.isFile() ? stats.size : 0), 0);

    await withProgress(target, total, flags.quiet, async (update) => {
      let done = 0;
      function* inputs(): Generator<Input, void, void> {
        for (const file of files) {
          if (flags.verbose) say(target, file.name);
          try {
            yield* inputOf(file, (length) => update((done += length)));
          } catch (error) {
            reportFailure(file.path, error);
          }
        }
      }
      const pieces = writer.write(inputs());
      if (old && !old.isDirectory() && (await writeInPlace(target, old, pieces, true)) !== undefined) return;
      // A link that the user names stands for its file.
      await writeAtomically(old && flags.force ? realPathOf(target) : target, pieces, {
        replace: flags.force ?? false,
      });
    });
  });
}
