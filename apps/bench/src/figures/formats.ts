/** The tables in which we stand beside peers. */
import { digits, table, times } from './cells.js';
import { comparison, contenderOf, isOurs, type Column } from './comparison.js';
import { findingOf, findingsOf, type Run } from './run.js';

/** A column's head, the suite, and the title of one of its races. */
type Race = [head: string, suite: string, title?: RegExp];

const columnOf = (run: Run, [head, suite, title]: Race): Column => {
  const finding = findingOf(run, suite, title);
  return { head, finding, withSize: finding.rows[0].ratio !== undefined };
};

const withSizes =
  (...races: Race[]) =>
  (run: Run): string =>
    comparison(
      run.peers,
      races.map((race) => columnOf(run, race)),
    );

/** For races whose sizes say nothing new. */
const speedsOf = (run: Run, races: Race[], unit?: 'ms', versions = run.peers): string =>
  comparison(
    versions,
    races.map((race) => ({ ...columnOf(run, race), withSize: false })),
    unit,
  );

const levels = (suite: string, ...numbers: number[]): Race[] =>
  numbers.map((level) => [`level ${level}`, suite, new RegExp(`level ${level}$`)]);

function firstCalls(run: Run): string {
  const races = findingsOf(run, 'cold').map(({ title }): Race => {
    const head = title.replace('import and first ', '');
    return [head, 'cold', new RegExp(` ${head}$`)];
  });
  races.sort(([a], [b]) => a.split(',')[0].localeCompare(b.split(',')[0]));
  return speedsOf(run, races, 'ms');
}

function browsers(run: Run): string {
  const races = findingsOf(run, 'browsers').map(({ title }): Race => {
    const [, task, browser] = /^(\w+).*, in (\w+ \d+)/.exec(title)!;
    return [`${task}, ${browser}`, 'browsers', new RegExp(`^${task}.*${browser}`)];
  });
  return speedsOf(run, races);
}

function runtimes(run: Run): string {
  const suites = Object.keys(run.suites).filter((suite) => suite.includes(' in '));
  const races = suites.map((suite): Race => [suite.replace(' in ', ', '), suite]);
  return speedsOf(run, races, undefined, { ...run.peers, 'node:zlib': 'of that runtime' });
}

const HEADLINES: Race[] = [
  ['gzip, level 6', 'gzip', /level 6/],
  ['gunzip', 'gunzip'],
  ['import and first gunzip of 200 kB', 'cold', /gunzip, 200 kB/],
  ['zstd, level 3', 'zstd', /level 3/],
  ['unzstd', 'unzstd'],
  ['xz, level 6', 'xz', /level 6/],
  ['unxz', 'unxz'],
  ['bzip2', 'bzip2'],
  ['bunzip2', 'bunzip2'],
  ['LZ4, level 1', 'lz4', /level 1$/],
  ['LZ4 decoding', 'unlz4', /not told/],
];

/** Every peer of the races that match, on one side or the other. */
function headlines(run: Run): string {
  const rows = HEADLINES.map(([head, suite, title]) => {
    const ratios = findingsOf(run, suite)
      .filter((finding) => title?.test(finding.title) ?? true)
      .flatMap(({ rows: [ours, ...others] }) =>
        others.map((row) => ({ peer: contenderOf(row), ratio: ours.MBps / row.MBps })),
      )
      .filter(({ peer }) => !isOurs(peer))
      .sort((a, b) => a.ratio - b.ratio);
    const side = (isAhead: boolean): string =>
      ratios
        .filter(({ ratio }) => ratio >= 1 === isAhead)
        .map(({ peer, ratio }) => `${times(ratio)} ${peer}`)
        .join(', ');
    return [head, side(true), side(false), digits(findingOf(run, suite, title).rows[0].MBps)];
  });
  return table(['', 'We are faster', 'We are slower', 'MB/s'], rows, 3);
}

export const FORMAT_TABLES: Record<string, (run: Run) => string> = {
  headlines,
  gzip: withSizes(
    ...levels('gzip', 1, 6, 9),
    ...levels('gzip-12', 12),
    ['decoding', 'gunzip'],
    ['300 bytes, both ways', 'messages'],
  ),
  'first-calls': firstCalls,
  browsers,
  runtimes,
  zstd: withSizes(
    ...levels('zstd', 1, 3, 9, 19),
    ['decoding', 'unzstd'],
    ['decoding, with WebAssembly loaded', 'unzstd', /WebAssembly/],
  ),
  xz: withSizes(...levels('xz', 1, 6), ['decoding', 'unxz']),
  bzip2: withSizes(
    ...levels('bzip2', 9),
    ['first 200 kB', 'bzip2', /200 kB/],
    ['decoding', 'bunzip2'],
    ['decoding, first 1 MB', 'bunzip2', /1 MB/],
  ),
  lz4: withSizes(
    ...levels('lz4', 1, 9, 12),
    ['decoding', 'unlz4', /not told/],
    ['decoding, told the size', 'unlz4', /, told/],
  ),
  lzw: withSizes(
    ['.Z', 'compress'],
    ['.Z decoding', 'compress', /decoding/],
    ['GIF, 1 MiB', 'images', /GIF.*1048576/],
    ['GIF, 256 bytes', 'images', /GIF.* 256/],
    ['TIFF, 1 MiB', 'images', /TIFF.*1048576/],
    ['TIFF, 256 bytes', 'images', /TIFF.* 256/],
  ),
  lzx: withSizes(...levels('lzx', 6, 9), ['decoding', 'lzx', /decoding/]),
  zip: withSizes(
    ['zip the corpus', 'zip', /^zipping the/],
    ['unzip it', 'zip', /^unzipping the/],
    ['zip small files', 'zip', /^zipping 10,000/],
    ['unzip them', 'zip', /^unzipping 10,000/],
  ),
  aes: (run) =>
    speedsOf(run, [
      ['write one entry', 'zip-aes', /writing one entry/],
      ['read one entry', 'zip-aes', /reading one entry/],
      ['write it stored', 'zip-aes', /writing one stored/],
      ['read it stored', 'zip-aes', /reading one stored/],
      ['write small files', 'zip-aes', /writing 1,000/],
      ['read small files', 'zip-aes', /reading 1,000/],
    ]),
  tar: (run) =>
    speedsOf(run, [
      ['writing', 'tar', /writing/],
      ['reading', 'tar', /reading/],
    ]),
  disk: (run) =>
    speedsOf(run, [
      ['extract a .tar.gz', 'archive', /^extracting a \.tar/],
      ['extract a ZIP', 'archive', /^extracting a ZIP/],
      ['create a ZIP', 'archive', /^creating/],
    ]),
  command: withSizes(['gzip', 'command'], ['bzip2', 'command', /bzip2/]),
};
