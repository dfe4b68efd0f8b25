/** The tables in which we stand beside peers. */
import { comparison, type Column } from './comparison.js';
import { headlines } from './headlines.js';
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

const firstCalls =
  (suite: string) =>
  (run: Run): string => {
    const races = findingsOf(run, suite).map(({ title }): Race => {
      const head = title.replace('import and first ', '');
      return [head, suite, new RegExp(` ${head}$`)];
    });
    races.sort(([a], [b]) => a.split(',')[0].localeCompare(b.split(',')[0]));
    return speedsOf(run, races, 'ms');
  };

function browsers(run: Run): string {
  const races = findingsOf(run, 'browsers').map(({ title }): Race => {
    const [, task, browser] = /^(\w+).*, in (\w+ \d+)/.exec(title)!;
    return [`${task}, ${browser}`, 'browsers', new RegExp(`^${task}.*${browser}`)];
  });
  return speedsOf(run, races);
}

/** The races of zstd and LZ4 in browsers whose titles start with `subject` and a comma. */
const inBrowsers =
  (subject: string) =>
  (run: Run): string => {
    const columns = findingsOf(run, 'zstd-lz4-browsers').flatMap((finding) => {
      const [, start, task, browser] = /^(.+?), (.+), in (\w+ \d+)/.exec(finding.title)!;
      return start === subject ? { head: `${task}, ${browser}`, finding } : [];
    });
    return comparison(run.peers, columns);
  };

function runtimes(run: Run): string {
  const suites = Object.keys(run.suites).filter((suite) => suite.includes(' in '));
  const races = suites.map((suite): Race => [suite.replace(' in ', ', '), suite]);
  return speedsOf(run, races, undefined, { ...run.peers, 'node:zlib': 'of that runtime' });
}

export const FORMAT_TABLES: Record<string, (run: Run) => string> = {
  headlines,
  gzip: withSizes(
    ...levels('gzip', 1, 6, 9),
    ...levels('gzip-12', 12),
    ['decoding', 'gunzip'],
    ['300 bytes, both ways', 'messages'],
  ),
  'first-calls': firstCalls('cold'),
  browsers,
  runtimes,
  zstd: withSizes(...levels('zstd', 1, 3, 9), ...levels('zstd-19', 19), ['decoding', 'unzstd', /WebAssembly/]),
  'zstd-plain': (run) =>
    speedsOf(run, [
      ...levels('zstd-plain', 1, 3),
      ['level 9, first 2 MB', 'zstd-plain', /level 9$/],
      ['decoding', 'unzstd', /JavaScript/],
      ['decoding 300 bytes', 'zstd-messages'],
    ]),
  'zstd-first-calls': firstCalls('zstd-cold'),
  'zstd-browsers': inBrowsers('zstd'),
  'zstd-wasm-browsers': inBrowsers('zstd beside WebAssembly'),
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
  'lz4-blocks': withSizes(...levels('lz4-blocks', 1), ['decoding', 'lz4-blocks', /decoding/]),
  'lz4-browsers': inBrowsers('LZ4'),
  'lz4-blocks-browsers': inBrowsers('LZ4 blocks'),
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
