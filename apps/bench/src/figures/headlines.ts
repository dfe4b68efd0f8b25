/** The README's table. */
import { digits, table, times } from './cells.js';
import { contenderOf, isOurs } from './comparison.js';
import { findingOf, findingsOf, type Run } from './run.js';

/** A suite, and the titles of those of its races that count. */
type Source = [suite: string, title?: RegExp];

/** The first race of each row gives its MB/s. */
const HEADLINES: Record<string, Source[]> = {
  'gzip, level 6': [['gzip', /level 6/]],
  gunzip: [['gunzip']],
  'import and first gunzip of 200 kB': [['cold', /gunzip, 200 kB/]],
  'zstd, level 1': [['zstd', /level 1$/]],
  'zstd, level 3': [['zstd', /level 3/]],
  'zstd, level 9': [['zstd', /level 9/]],
  unzstd: [['unzstd']],
  'xz, level 6': [['xz', /level 6/]],
  unxz: [['unxz']],
  bzip2: [['bzip2']],
  bunzip2: [['bunzip2']],
  'LZ4, level 1': [
    ['lz4', /level 1$/],
    ['lz4-blocks', /level 1$/],
  ],
  'LZ4 decoding': [
    ['unlz4', /not told/],
    ['lz4-blocks', /decoding/],
  ],
};

/** Every peer of the races that match, on one side or the other. */
export function headlines(run: Run): string {
  const rows = Object.entries(HEADLINES).map(([head, sources]) => {
    const ratios = sources
      .flatMap(([suite, title]) => findingsOf(run, suite).filter((finding) => title?.test(finding.title) ?? true))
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
    return [head, side(true), side(false), digits(findingOf(run, ...sources[0]).rows[0].MBps)];
  });
  return table(['', 'We are faster', 'We are slower', 'MB/s'], rows, 3);
}
