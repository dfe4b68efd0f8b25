import {
  closeSync,
  createReadStream,
  lstatSync,
  openSync,
  readFileSync,
  readdirSync,
  readlinkSync,
  statSync,
  type Stats,
} from 'node:fs';
import { extname, join, normalize, sep } from 'node:path';
import type { CabOptions } from '@lz/cab';
import type { StreamedData } from '@lz/core/archive';
import type { ZipOptions } from '@lz/zip';
import { archiveFormats } from '../archives/formats.js';
import { zipCodecs } from '../archives/open.js';
import { writeAtomically } from '../io/atomic-file.js';
import { noteGarbage } from '../io/garbage.js';
import { withProgress } from '../progress.js';
import { UsageError, attempt, reportFailure, say } from '../report.js';
import { asUsage } from '../settings.js';

interface ArchiveFlags {
  method?: string;
  level?: string;
  force?: boolean;
  verbose?: boolean;
  quiet?: boolean;
}

interface Found {
  path: string;
  name: string;
  stats: Stats;
}

interface Input {
  name: string;
  type: 'file' | 'folder' | 'link';
  data: StreamedData;
  size: number;
  mode: number;
  mtime: Date;
}

/** Smaller files are read whole, so they can be stored if they do not shrink. */
const WHOLE_UP_TO = 4 << 20;

/** Names are relative and never climb. Links are not followed. */
function* find(path: string): Generator<Found> {
  try {
    const stats = lstatSync(path);
    const name = normalize(path)
      .split(sep)
      .filter((part) => !/^(\.{0,2}|[a-z]:)$/i.test(part))
      .join('/');
    if (name) yield { path, name, stats };
    if (stats.isDirectory()) for (const child of readdirSync(path).sort()) yield* find(join(path, child));
  } catch (error) {
    reportFailure(path, error);
  }
}

function inputOf({ path, name, stats }: Found, count: (length: number) => void): Input {
  const facts = { name, size: stats.size, mode: stats.mode, mtime: stats.mtime };
  if (stats.isDirectory()) return { ...facts, type: 'folder', data: '' };
  if (stats.isSymbolicLink()) return { ...facts, type: 'link', data: readlinkSync(path) };
  if (!stats.isFile()) throw new Error('is not a regular file');
  if (stats.size <= WHOLE_UP_TO) {
    count(stats.size);
    return { ...facts, type: 'file', data: readFileSync(path) };
  }
  // A file that cannot be opened must fail before its header is written.
  closeSync(openSync(path, 'r'));
  async function* data(): AsyncGenerator<Uint8Array> {
    for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 }) as AsyncIterable<Buffer>) {
      count(chunk.length);
      yield chunk;
    }
  }
  return { ...facts, type: 'file', data: data() };
}

async function writerFor(
  target: string,
  flags: ArchiveFlags,
): Promise<(inputs: Iterable<Input>) => AsyncIterable<Uint8Array>> {
  const options = { method: flags.method, level: flags.level === undefined ? undefined : Number(flags.level) };
  const extension = extname(target).toLowerCase();
  const formats = await archiveFormats();
  if (extension === formats.cab.extension) {
    const { cab, cabChunks } = await import('@lz/cab');
    asUsage(() => cab({ probe: 'a' }, options as CabOptions));
    return (inputs) => cabChunks(onlyFiles(inputs), options as CabOptions);
  }
  if (extension !== formats.zip.extension) {
    throw new UsageError(`the archive's name must end in ${formats.zip.extension} or ${formats.cab.extension}`);
  }
  const { zip, zipChunks } = await import('@lz/zip');
  const zipOptions = { ...options, codecs: await zipCodecs() } as ZipOptions;
  asUsage(() => zip({ probe: 'a' }, zipOptions));
  return (inputs) => zipChunks(inputs, zipOptions);
}

function* onlyFiles(inputs: Iterable<Input>): Generator<Input> {
  for (const input of inputs) {
    if (input.type === 'file') yield input;
    if (input.type === 'link') say(input.name, 'warning: left out, since a cabinet holds no links');
  }
}

export async function archive(target: string, paths: string[], flags: ArchiveFlags): Promise<void> {
  const write = await writerFor(target, flags);
  await attempt(target, async () => {
    const old = statSync(target, { throwIfNoEntry: false });
    const byName = new Map<string, Found>();
    for (const file of paths.flatMap((path) => [...find(path)])) {
      const same = ({ ino, dev }: Stats): boolean => file.stats.ino === ino && file.stats.dev === dev;
      const earlier = byName.get(file.name);
      if (earlier && !same(earlier.stats) && !file.stats.isDirectory())
        reportFailure(file.path, new Error(`has the same name as ${earlier.path}`));
      else if (!old || !same(old)) byName.set(file.name, file);
    }
    if (byName.size === 0) throw new Error('there is nothing to put in it');
    const total = [...byName.values()].reduce((sum, { stats }) => sum + (stats.isFile() ? stats.size : 0), 0);

    await withProgress(target, total, flags.quiet, async (update) => {
      let done = 0;
      const count = (length: number): void => {
        noteGarbage(length);
        update((done += length));
      };
      function* inputs(): Generator<Input> {
        for (const file of byName.values()) {
          if (flags.verbose) say(target, file.name);
          try {
            yield inputOf(file, count);
          } catch (error) {
            reportFailure(file.path, error);
          }
        }
      }
      await writeAtomically(target, write(inputs()), { replace: flags.force ?? false });
    });
  });
}
