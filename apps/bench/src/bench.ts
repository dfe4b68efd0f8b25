import { Command } from 'commander';
import { fetchCorpora } from './fetch.js';
import { figures } from './figures/figures.js';
import { report } from './report/report.js';
import { published } from './published.js';
import { SUITES, speed } from './speed.js';

const program = new Command('bench').description('Measures the built @lz packages. Run it with nothing else running.');

program
  .command('speed <DIR>')
  .description('our codecs and their peers, in turns, on the files under DIR')
  .option('--only <suites>', `with commas between: ${Object.keys(SUITES).join(', ')}`, (names) => names.split(','))
  .option('--rounds <n>', 'how often each is timed; the median counts', Number, 5)
  .option('--baseline <checkout>', 'another built checkout, for the suite that races this one against it')
  .option(
    '--match <pattern>',
    'of the suites baseline, bundled, gzip, zstd, lz4, worst and scaling, only what matches',
    (pattern) => new RegExp(pattern),
  )
  .option('--json', 'print JSON')
  .action(speed);

program
  .command('figures [DIR]')
  .description("writes the docs' tables from a new run on the files under DIR, or without DIR from the stored run")
  .option('--rounds <n>', 'how often each is timed; the median counts', Number, 5)
  .option('--resume', 'go on with the stored run, after the suites that it has')
  .option('--only <suites>', 'run only these again, and keep the rest of the stored run', (names) => names.split(','))
  .action(figures);

program
  .command('published <DIR>')
  .description('our bare blocks beside the published ratios of the Silesia files under DIR')
  .option('--json', 'print JSON')
  .action(published);

program
  .command('report <DIR>')
  .description('experiments on the files under DIR, as JSON, CSV and HTML with charts')
  .option('--out <folder>', 'where the report goes', 'report')
  .option('--quick', 'slices of a few files, in a few minutes')
  .option('--rounds <n>', 'how often each method is timed; the best counts (default: 3 if quick, or else 1)', Number)
  .action(report);

program
  .command('fetch')
  .description('download and check the Silesia and Canterbury corpora')
  .option('--out <folder>', 'where they go', 'corpora')
  .action(({ out }: { out: string }) => fetchCorpora(out));

try {
  await program.parseAsync();
} catch (error) {
  console.error(`bench: ${(error as Error).message}`);
  process.exitCode = 1;
}
