/** `@lz/archive/node` beside the packages that people use to put archives on the disk. All run in this process. */
import { createWriteStream, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { gzipSync } from 'node:zlib';
import { create, extract } from '@lz/archive/node';
import { tar } from '@lz/tar';
import { zip } from '@lz/zip';
import { ZipArchive } from 'archiver';
import extractZip from 'extract-zip';
import { unzipSync } from 'fflate';
import * as npmTar from 'tar';
import { isInstalled, run } from '../programs.js';
import { raceCompressors, raceDecompressors, type Contender } from '../race.js';
import { speedTarget, type Context, type Section } from '../results.js';
import { filesOf, type File } from './tar.js';

/** Each run gets a new folder, and none is removed, since the file system would still be at that work in the next. */
function onDisk(
  { scratch }: Context,
  name: string,
  work: (folder: string) => unknown,
  fetch: (folder: string) => Uint8Array,
): Contender {
  return {
    name,
    prepare() {
      const folder = mkdtempSync(join(scratch, 'out'));
      if (isInstalled('sync')) run(['sync']);
      return async () => {
        await work(folder);
        return () => fetch(folder);
      };
    },
  };
}

const joined = (files: File[]): Uint8Array[] => [Buffer.concat(files.map(({ data }) => data))];

async function* extracting(context: Context, files: File[]): AsyncGenerator<Section> {
  const [tarball, zipped] = ['a.tar.gz', 'a.zip'].map((name) => join(context.scratch, name));
  writeFileSync(tarball, gzipSync(tar(files)));
  writeFileSync(zipped, zip(files));
  const extractor = (name: string, work: (folder: string) => unknown): Contender =>
    onDisk(context, name, work, (folder) => Buffer.concat(files.map((file) => readFileSync(join(folder, file.name)))));
  const race = (contenders: (Contender | undefined)[]): ReturnType<typeof raceDecompressors> =>
    raceDecompressors(context, contenders, (all) => all, joined(files));

  const tars = await race([
    extractor('@lz', (folder) => extract(tarball, folder)),
    extractor('tar', (cwd) => npmTar.extract({ file: tarball, cwd, preserveOwner: false })),
    extractor('tar, sync', (cwd) => npmTar.extract({ file: tarball, cwd, preserveOwner: false, sync: true })),
    isInstalled('tar') ? extractor('GNU tar', (folder) => run(['tar', '-xzf', tarball, '-C', folder])) : undefined,
  ]);
  yield {
    title: 'extracting a .tar.gz of 10,000 files of 2 kB',
    rows: tars,
    targets: [speedTarget(tars, ['tar', 'tar, sync'], 1.3)],
  };
  const zips = await race([
    extractor('@lz', (folder) => extract(zipped, folder)),
    extractor('extract-zip', (dir) => extractZip(zipped, { dir })),
  ]);
  yield { title: 'extracting a ZIP of them', rows: zips, targets: [speedTarget(zips, ['extract-zip'], 2)] };
}

async function* creating(context: Context, files: File[]): AsyncGenerator<Section> {
  const cwd = join(context.scratch, 'in');
  await extract(tar(files), cwd);
  const creator = (name: string, work: (path: string) => unknown): Contender =>
    onDisk(
      context,
      name,
      (folder) => work(join(folder, 'a.zip')),
      (folder) => readFileSync(join(folder, 'a.zip')),
    );
  function restore(archive: Uint8Array): Uint8Array {
    const entries = unzipSync(archive);
    return Buffer.concat(files.map(({ name }) => entries[name]));
  }
  const contenders = [
    creator('@lz', (path) => create(path, ['top'], { cwd })),
    creator('@lz, one thread', (path) => create(path, ['top'], { cwd, threads: 1 })),
    creator('archiver', (path) => {
      const archive = new ZipArchive().directory(join(cwd, 'top'), 'top');
      return Promise.all([pipeline(archive, createWriteStream(path)), archive.finalize()]);
    }),
  ];
  const rows = await raceCompressors(context, contenders, restore, joined(files));
  yield { title: 'creating a ZIP of them', rows, targets: [speedTarget(rows, ['archiver'], 2)] };
}

export async function* archiveSpeed(context: Context): AsyncGenerator<Section> {
  const files = filesOf(context);
  yield* extracting(context, files);
  yield* creating(context, files);
}
