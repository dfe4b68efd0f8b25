/** How `@lz/archive` grows with the number of entries, their depth, and the names that are asked for. */
import { mkdtempSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { create, extract } from '@lz/archive/node';
import { tar } from '@lz/tar';
import { zip, zipChunks } from '@lz/zip';
import { measureMemory } from '../memory.js';
import { LZ } from '../programs.js';
import { atMost, type Context, type Section } from '../results.js';
import { median } from '../statistics.js';
import { nameOf } from './tar.js';

const namesOf = (count: number): string[] => Array.from({ length: count }, (_, index) => nameOf(index));
const filesOf = (count: number): [string, string][] => namesOf(count).map((name) => [name, 'some text']);

/** Prepares a job of some size, and returns the work to time. That gets a new folder. */
type Job = (size: number, scratch: string) => Promise<Work> | Work;
type Work = (folder: string) => Promise<unknown>;

const extracting =
  (archive: Uint8Array, include?: string[]): Work =>
  (folder) =>
    extract(archive, folder, { include });

/** A link at the bottom of so many folders, whose target climbs back to the top. */
const deepLink = (depth: number): Uint8Array =>
  tar([{ name: `${'a/'.repeat(depth - 1)}link`, type: 'link', data: `${'../'.repeat(depth - 1)}a` }]);

const JOBS: [string, number, Job][] = [
  ['entries of a tar', 5000, (count) => extracting(tar(filesOf(count)))],
  ['entries of a ZIP', 5000, (count) => extracting(zip(filesOf(count)))],
  ['names to extract', 2000, (count) => extracting(zip(filesOf(count)), namesOf(count))],
  [
    'names with brackets to extract from a tar',
    2000,
    (count) => {
      const names = namesOf(count).map((name) => name.replace('.txt', ' [live].mp3'));
      return extracting(tar(names.map((name) => ({ name }))), names);
    },
  ],
  ['depth of a link', 100, (depth) => extracting(deepLink(depth))],
  [
    'names to archive',
    2000,
    async (count, scratch) => {
      const cwd = mkdtempSync(join(scratch, 'in'));
      await extract(tar(filesOf(count)), cwd);
      return (folder) => create(join(folder, 'a.tar'), namesOf(count), { cwd });
    },
  ],
];

export async function* archiveGrowth({ rounds, scratch }: Context): AsyncGenerator<Section> {
  const targets = [];
  for (const [what, size, job] of JOBS) {
    const works = [await job(size, scratch), await job(10 * size, scratch)];
    const times: number[][] = [[], []];
    // The first round warms the code up.
    for (let round = -1; round < rounds; round++) {
      for (const [index, work] of works.entries()) {
        const folder = mkdtempSync(join(scratch, 'out'));
        const start = performance.now();
        await work(folder);
        if (round >= 0) times[index].push(performance.now() - start);
      }
    }
    const [few, many] = times.map(median);
    targets.push(
      atMost(`${what}: ${size} (${few.toFixed(0)} ms) and ten times that (${many.toFixed(0)} ms)`, many / few, 12),
    );
  }
  yield { title: 'The time for ten times the size, over that for the size', rows: [], targets };
}

const LOOP = `
  const [url, path] = process.argv.slice(1);
  const archive = await (await import(url)).openArchive(path);
  for await (const { name } of archive) if (!name) throw new Error('an entry has no name');
  await archive.close();`;

export async function* archiveMemory({ scratch }: Context): AsyncGenerator<Section> {
  const path = join(scratch, 'a.zip');
  await writeFile(path, zipChunks(filesOf(1e6), { method: 'store' }));
  const listers = {
    openArchive: ['--input-type=module', '-e', LOOP, import.meta.resolve('@lz/archive/node'), path],
    'lz list': [LZ[1], 'list', path],
    'lz list --json': [LZ[1], 'list', '--json', path],
  };
  const targets = [];
  for (const [name, args] of Object.entries(listers))
    targets.push(atMost(`${name}, a ZIP of a million entries`, (await measureMemory(args, [])).peakMB, 400));
  yield { title: 'Listing: peak resident MB', rows: [], targets };
}
