import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { METHODS } from '@lz/registry';
import { listCorpus } from '../corpus.js';
import { mostLikeProse, noise } from '../inputs.js';
import { describeMachine } from '../print.js';
import { run } from '../programs.js';
import { compareWithPublished } from '../published.js';
import type { Report } from './documents.js';
import { INPUT_SIZES, INPUT_SIZE_AXIS, SIZE_METHODS, SWEEPS, kindOf, reportFiles } from './experiments.js';
import { PEERS, measure, withBestSpeeds, type Measurement } from './measurement.js';

/** Of the built benchmark. */
const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** The sweeps are about sizes, which settle within this much of a file. */
const SWEEP_LENGTH = 1_000_000;

function versionOf(name: string): [string, string] {
  return [
    name,
    (JSON.parse(readFileSync(beside(`../node_modules/${name}/package.json`), 'utf8')) as { version: string }).version,
  ];
}

interface ReportFlags {
  out: string;
  quick?: boolean;
  rounds?: number;
}

/** A method's quick run is over in a second or two, and a machine can be slow for longer than that. */
const QUICK_ROUNDS = 3;

export async function report(folder: string, flags: ReportFlags): Promise<void> {
  const { out, quick = false, rounds = quick ? QUICK_ROUNDS : 1 } = flags;
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds must be a whole number, at least 1');
  const files = [...reportFiles(folder, quick)];
  const methods = [...METHODS.map(({ name }) => name), ...Object.keys(PEERS)];
  const versions = Object.fromEntries(['@lz/registry', 'pako', 'fflate'].map(versionOf));
  const result: Report = { machine: describeMachine(), versions, quick, rows: [], axes: {}, published: [] };
  let done = 0;
  const begin = (what: string): void =>
    console.error(`[${++done}/${rounds * methods.length + SWEEPS.length + 3}] ${what}`);

  for (let round = 0; round < rounds; round++) {
    const rows = methods.flatMap((method) => {
      begin(method);
      const output = run([process.execPath, beside('measure.js'), method, folder, quick ? 'quick' : 'full']);
      return JSON.parse(Buffer.from(output).toString()) as Measurement[];
    });
    result.rows = rows.map((row, index) => withBestSpeeds(row, result.rows[index] ?? row));
  }
  for (const { title, axis, jobs, byKind } of SWEEPS) {
    begin(title);
    for (const { name, data } of files) {
      const experiment = byKind ? `${title}: ${kindOf(name, data)}` : title;
      result.axes[experiment] = axis;
      for (const job of jobs)
        result.rows.push(await measure({ ...job, experiment }, name, data.subarray(0, SWEEP_LENGTH)));
    }
  }
  for (const kind of ['text', 'noise']) {
    const experiment = `Against input size, on ${kind}`;
    begin(experiment);
    // Text that is too short is not repeated, which would flatter the large windows.
    const inputs = files.map(({ data }) => data);
    const data = kind === 'text' ? mostLikeProse(inputs) : noise(quick ? 1e6 : 15e6);
    result.axes[experiment] = INPUT_SIZE_AXIS;
    for (const x of new Set(INPUT_SIZES.map((size) => Math.min(size, data.length)))) {
      for (const method of SIZE_METHODS)
        result.rows.push(await measure({ experiment, series: method, x, method }, kind, data.subarray(0, x), 5));
    }
  }
  begin('published ratios');
  // In quick mode only the smallest file, since these need it whole.
  const [smallest] = listCorpus(folder).sort((a, b) => a.size - b.size);
  const whole = !quick ? files : smallest.size < 7e6 ? [smallest.read()] : [];
  for await (const row of compareWithPublished(whole)) result.published.push(row);

  const { toCsv, toHtml, toPictures } = await import('./documents.js');
  mkdirSync(join(out, 'charts'), { recursive: true });
  writeFileSync(join(out, 'report.json'), JSON.stringify(result, null, 1));
  writeFileSync(join(out, 'report.csv'), toCsv(result));
  writeFileSync(join(out, 'report.html'), toHtml(result));
  for (const [name, svg] of toPictures(result)) writeFileSync(join(out, 'charts', name), svg);
  console.log(join(out, 'report.html'));
}
