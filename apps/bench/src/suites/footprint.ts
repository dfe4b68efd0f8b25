/** What it costs to have a codec at all. Each figure is from a new process. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { thisBuild } from '../builds.js';
import { userProject } from '../first-calls.js';
import { run } from '../programs.js';
import { atMost, type Context, type Section } from '../results.js';
import { median } from '../statistics.js';

/** Runs a module's source with one argument, and returns the number that it prints. */
function measure(path: string, source: string, argument: string, flags: string[] = []): number {
  writeFileSync(path, source);
  return Number(Buffer.from(run([process.execPath, ...flags, path, argument])).toString());
}

/** The bytes of arrays that are still held after importing `url` as `entry`, and then `work`. */
function heldAfter({ scratch }: Context, url: string, work = ''): number {
  // Buffers are counted as gone only at the second collection.
  const source = `
    const held = () => (gc(), gc(), process.memoryUsage().arrayBuffers);
    const before = held();
    const entry = await import(process.argv[2]);
    await (async () => { ${work} })();
    const after = held();
    console.log(after - before);`;
  return measure(join(scratch, 'held.mjs'), source, url, ['--expose-gc']);
}

const roundTrip = (length: number, options: object = {}): string => `
  const data = Uint8Array.from({ length: ${length} }, (_, index) => Math.imul(index, index) >>> 27);
  entry.decompress(entry.compress(data, ${JSON.stringify(options)}), ${JSON.stringify(options)});`;

// eslint-disable-next-line @typescript-eslint/require-await -- a suite is an async generator
export async function* allocation(context: Context): AsyncGenerator<Section> {
  const { entries } = thisBuild();
  const atImport = [...entries].map(([specifier, url]) => ({ specifier, kB: heldAfter(context, url) / 1000 }));
  const worst = atImport.reduce((a, b) => (b.kB > a.kB ? b : a));
  const gzip = heldAfter(context, entries.get('@lz/deflate/gzip')!, roundTrip(2000));
  const heatshrink = heldAfter(context, entries.get('@lz/lzss/heatshrink')!, roundTrip(1e6, { windowBits: 8 }));
  yield {
    title: 'Arrays that are held, in kB',
    rows: [],
    targets: [
      atMost(`after an import, the most of ${entries.size} entries (${worst.specifier})`, worst.kB, 64),
      atMost('after a gzip round trip of 2 kB', gzip / 1000, 8000),
      atMost('after a heatshrink round trip of 1 MB, with a window of 256 bytes', heatshrink / 1000, 500),
    ],
  };
}

const TIME_IMPORT = `
  const start = performance.now();
  await import(process.argv[2]);
  const time = performance.now() - start;
  console.log(time);`;

const PROCESSES_PER_ROUND = 15;

// eslint-disable-next-line @typescript-eslint/require-await -- a suite is an async generator
export async function* importTime({ scratch, rounds }: Context): AsyncGenerator<Section> {
  const project = userProject(scratch);
  const times = { '@lz/deflate/gzip': [] as number[], pako: [] as number[] };
  for (let turn = 0; turn < rounds * PROCESSES_PER_ROUND; turn++) {
    for (const [name, list] of Object.entries(times)) list.push(measure(join(project, 'time.mjs'), TIME_IMPORT, name));
  }
  const [ours, pako] = Object.values(times).map(median);
  yield {
    title: `Time to import, median of ${times.pako.length} new processes`,
    rows: [],
    targets: [atMost(`gzip (${ours.toFixed(1)} ms) over pako (${pako.toFixed(1)} ms)`, ours / pako, 1.5)],
  };
}
