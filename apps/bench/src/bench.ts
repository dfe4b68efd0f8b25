import { Command } from 'commander';
import { published } from './published.js';
import { SUITES, speed } from './speed.js';

const program = new Command('bench').description('Measures the built @lz packages. Run it with nothing else running.');

program
  .command('speed <DIR>')
  .description('our codecs and their peers, in turns, on the files under DIR')
  .option('--only <suites>', `with commas between: ${Object.keys(SUITES).join(', ')}`, (names) => names.split(','))
  .option('--rounds <n>', 'how often each is timed; the best time counts', Number, 3)
  .option('--json', 'print JSON')
  .action(speed);

program
  .command('published <DIR>')
  .description('our bare blocks beside the published ratios of the Silesia files under DIR')
  .option('--json', 'print JSON')
  .action(published);

try {
  await program.parseAsync();
} catch (error) {
  console.error(`bench: ${(error as Error).message}`);
  process.exitCode = 1;
}
