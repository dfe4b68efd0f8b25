/** `bench figures`: runs the suites that the docs show, and writes their tables. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { CHECKOUT } from '../builds.js';
import { listCorpus } from '../corpus.js';
import { PEERS, peerVersions, programVersion } from '../peers.js';
import { describeMachine, formatSection } from '../print.js';
import { isInstalled } from '../programs.js';
import type { Section } from '../results.js';
import { runApart } from '../speed.js';
import { sum } from '../statistics.js';
import { STREAM_MEMORY_SUITES } from '../suites/stream-memory.js';
import { PAGES, filled } from './pages.js';
import type { Finding, Run } from './run.js';

const RUN_FILE = join(CHECKOUT, 'apps/bench/figures.json');

// prettier-ignore
const TIMED_SUITES = [
  'gzip', 'gzip-12', 'gunzip', 'messages', 'cold', 'browsers', 'zstd', 'zstd-19', 'zstd-plain', 'unzstd',
  'zstd-messages', 'zstd-cold', 'xz', 'unxz', 'bzip2', 'bunzip2', 'lz4', 'unlz4', 'lz4-blocks', 'zstd-lz4-browsers',
  'compress', 'images', 'lzx', 'zip', 'zip-aes', 'tar', 'archive', 'threads', 'xz-threads', 'zstd-threads', 'first-threads',
  'command', 'methods',
];

/** These come last, since they need no quiet machine. */
const UNTIMED_SUITES = ['bundle', ...Object.keys(STREAM_MEMORY_SUITES), 'zip-scale', 'tar-memory', 'archive-memory'];

/** The release rehearsal installs them. */
const RUNTIMES = Object.entries({ Node: 'node', Bun: 'bun' }).map(([name, program]) => ({
  name,
  path: join(CHECKOUT, 'tools/toolbox/node_modules/.bin', program),
}));

const rounded = (value: number): number => Number(value.toPrecision(5));

function findingFrom({ title, rows, targets }: Section): Finding {
  return {
    title,
    rows: rows.map(({ name, MBps, spread, bytes, ratio, details }) => ({
      name,
      MBps: rounded(MBps),
      milliseconds: rounded(sum(details.map(({ milliseconds }) => milliseconds))),
      spread: spread && rounded(spread),
      bytes,
      ratio: ratio && rounded(ratio),
    })),
    // A race's targets follow from its rows.
    values: Object.fromEntries(rows.length > 0 ? [] : targets.map(({ what, value }) => [what, rounded(value!)])),
  };
}

const storedRun = (): Run => JSON.parse(readFileSync(RUN_FILE, 'utf8')) as Run;

interface FiguresFlags {
  rounds: number;
  resume?: boolean;
  only?: string[];
}

const filesIn = (folder: string): Run['files'] => listCorpus(folder).map(({ name, size }) => ({ name, bytes: size }));

function startRun(folder: string, { rounds, resume }: FiguresFlags): Run {
  const peers = peerVersions();
  const missing = [
    ...Object.entries(PEERS).flatMap(([name, { command, isAddon }]) =>
      (command || isAddon) && !(name in peers) ? [name] : [],
    ),
    ...RUNTIMES.filter(({ path }) => !isInstalled(path)).map(({ name }) => `the rehearsal's ${name}`),
    ...(isInstalled('time') ? [] : ['GNU time']),
  ];
  if (missing.length > 0) throw new Error(`the tables need every peer, and these are missing: ${missing.join(', ')}`);
  const run = { machine: describeMachine(), peers, rounds, files: filesIn(folder), suites: {} };
  if (!resume) return run;
  const begun = storedRun();
  if (!isDeepStrictEqual({ ...begun, suites: {} }, run))
    throw new Error('the stored run had another machine, or other peers, rounds or files');
  return begun;
}

const store = (run: Run): void => writeFileSync(RUN_FILE, `${JSON.stringify(run, null, 1)}\n`);

function findingsFrom(sections: Section[]): Finding[] {
  for (const section of sections) console.log(formatSection(section));
  return sections.map(findingFrom);
}

/** The run is stored after each suite, so that a failure late in it loses little. */
function measure(folder: string, flags: FiguresFlags): void {
  const run = startRun(folder, flags);
  const add = (key: string, sectionsOf: () => Section[]): void => {
    if (key in run.suites) return;
    run.suites[key] = findingsFrom(sectionsOf());
    store(run);
  };
  for (const suite of TIMED_SUITES) add(suite, () => runApart(folder, suite, flags));
  for (const { name, path } of RUNTIMES) {
    for (const suite of ['gzip', 'gunzip']) {
      const key = `${suite} in ${name} ${programVersion([path, '--version'])}`;
      add(key, () => runApart(folder, suite, { ...flags, match: /level 6/ }, path));
    }
  }
  for (const suite of UNTIMED_SUITES) add(suite, () => runApart(folder, suite, flags));
}

/** A race is whole in itself, so its suite may come from another machine. The tables name only one version of each peer. */
function measureAgain(folder: string, suites: string[], { rounds }: FiguresFlags): void {
  const run = storedRun();
  const peers = peerVersions();
  const unknown = suites.find((suite) => ![...TIMED_SUITES, ...UNTIMED_SUITES].includes(suite));
  if (unknown !== undefined) throw new Error(`the docs show no suite '${unknown}'`);
  const hasOtherPeers = Object.entries(peers).some(([name, version]) => (run.peers[name] ?? version) !== version);
  if (hasOtherPeers || !isDeepStrictEqual(filesIn(folder), run.files))
    throw new Error('the stored run had other files, or other versions of the peers');
  run.peers = { ...run.peers, ...peers };
  for (const suite of suites) {
    run.suites[suite] = findingsFrom(runApart(folder, suite, { rounds }));
    (run.settings ??= {})[suite] = { machine: describeMachine(), rounds };
    store(run);
  }
}

export async function figures(folder: string | undefined, flags: FiguresFlags): Promise<void> {
  if (flags.only && folder === undefined) throw new Error('--only needs DIR');
  if (flags.only) measureAgain(folder!, flags.only, flags);
  else if (folder !== undefined) measure(folder, flags);
  const paths = PAGES.map((page) => join(CHECKOUT, page));
  const run = storedRun();
  const texts = await Promise.all(paths.map((path) => filled(path, run)));
  paths.forEach((path, index) => writeFileSync(path, texts[index]));
}
