/** `pnpm fuzz` */
import { mkdirSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Command, InvalidArgumentError, Option } from 'commander';
import type { Finding } from './job.js';
import { hasProgram } from './program.js';
import { supervise } from './supervise.js';
import { TARGET_NAMES } from './targets.js';

const FINDINGS = 'fuzz-findings';

function wholeNumber(text: string): number {
  if (!/^\d{1,9}$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

const { cases, seed, first, only } = new Command('pnpm fuzz')
  .description('Gives damaged streams to every decoder and archive reader.')
  .option('--cases <n>', 'for each of them', wholeNumber, 32_000)
  .option('--seed <n>', 'the same seed gives the same cases', wholeNumber, 1)
  .option('--first <n>', 'the number of the first case', wholeNumber, 0)
  .addOption(new Option('--only <names...>').choices(TARGET_NAMES))
  .parse()
  .opts<{ cases: number; seed: number; first: number; only?: string[] }>();

function report(name: string, { index, fault, input, options }: Finding): void {
  console.log(`\n${name}: ${fault}\n  again: pnpm fuzz --only ${name} --seed ${seed} --first ${index} --cases 1`);
  if (!input) return;
  const path = `${FINDINGS}/${name}-${seed}-${index}`;
  mkdirSync(FINDINGS, { recursive: true });
  writeFileSync(path, input);
  console.log(`  input: ${path}, options: ${JSON.stringify(options ?? {})}`);
}

const names = only ?? TARGET_NAMES;
for (const program of ['bzip2', 'xz', 'lzip', 'zstd', 'lz4'].filter(
  (name) => names.includes(name) && !hasProgram(name),
)) {
  console.log(`The program ${program} is missing, so streams are not compared with it.`);
}

const waiting = [...names];
let findings = 0;
const lanes = Array.from({ length: availableParallelism() }, async () => {
  for (let name; (name = waiting.shift());) {
    const { accepted, slowestMs, findings: found } = await supervise({ name, seed, first, count: cases });
    for (const finding of found) report(name, finding);
    findings += found.length;
    const summary = `${cases} cases, ${accepted} accepted, the slowest in ${Math.ceil(slowestMs)} ms`;
    console.log(`${name.padEnd(17)}${found.length > 0 ? 'FAILED' : summary}`);
  }
});
await Promise.all(lanes);
console.log(findings > 0 ? `${findings} findings` : `${cases * names.length} cases, no findings`);
process.exitCode = findings > 0 ? 1 : 0;
