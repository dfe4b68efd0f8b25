/** Turns the log of `turbo run test` into a line for each package that ran, the failures in full, and the totals. */
import { stripVTControlCharacters } from 'node:util';
import { parseCounts } from '../config/counts-reporter.js';

/** @typedef {import('../config/counts-reporter.js').Counts} Counts */
/** @typedef {{ name: string, log: string[], isCached: boolean, hasFailed: boolean, counts?: Counts }} Task */

const TASK_LINE = /^@lz\/([\w-]+):(\w+): ?(.*)$/;
const NAME_WIDTH = 14;

/**
 * @param {Counts} counts
 * @returns {string}
 */
function describeCounts({ passed, failed, skipped }) {
  return [`${passed} passed`, skipped && `${skipped} skipped`, failed && `${failed} FAILED`].filter(Boolean).join(', ');
}

/**
 * @param {Task[]} tasks
 * @returns {Counts}
 */
function totalOf(tasks) {
  const total = { passed: 0, failed: 0, skipped: 0, costly: 0 };
  for (const { counts } of tasks) for (const key in counts) total[key] += counts[key];
  return total;
}

export class TestSummary {
  /** @type {Map<string, Task>} */
  #tasks = new Map();
  /** @type {string[]} */
  #turboLog = [];
  #print;

  /** @param {(line: string) => void} print */
  constructor(print) {
    this.#print = print;
  }

  /** @param {string} line Of turbo's output, where a task's lines start with its name. */
  add(line) {
    const [, name, script, text] = TASK_LINE.exec(stripVTControlCharacters(line)) ?? [];
    if (!name) return void this.#turboLog.push(line);
    const id = `${name}:${script}`;
    if (!this.#tasks.has(id))
      this.#tasks.set(id, { name, log: [], isCached: text.startsWith('cache hit'), hasFailed: false });
    const task = this.#tasks.get(id);
    const counts = parseCounts(text);
    // pnpm says this of a script that ends with an error, also if it died before it could count.
    if (counts?.failed || text.includes('ELIFECYCLE')) task.hasFailed = true;
    if (!counts) return void task.log.push(text);
    task.counts = counts;
    if (!task.isCached || counts.skipped)
      this.#print(`${name.padEnd(NAME_WIDTH)}${describeCounts(counts)}${task.isCached ? ' (cached)' : ''}`);
  }

  /**
   * @param {boolean} hasPassed By turbo's exit status.
   * @param {number} seconds
   */
  end(hasPassed, seconds) {
    const tasks = [...this.#tasks.values()];
    const tested = tasks.filter(({ counts }) => counts);
    const cached = tested.filter(({ isCached }) => isCached);
    const failed = tasks.filter(({ hasFailed }) => hasFailed);
    if (cached.length > 0) {
      const names = cached.map(({ name }) => name).sort();
      this.#print(`${'cached'.padEnd(NAME_WIDTH)}${describeCounts(totalOf(cached))}: ${names.join(' ')}`);
    }
    for (const { name, log } of failed) this.#print(`\n===== ${name} =====\n${log.join('\n')}`);
    if (!hasPassed && failed.length === 0) {
      const unfinished = tasks.filter(({ isCached, counts }) => !isCached && !counts);
      this.#print([...unfinished.flatMap(({ log }) => log), ...this.#turboLog].join('\n'));
    }
    const total = totalOf(tested);
    this.#print(`\n${describeCounts(total)} in ${tested.length} packages (${cached.length} cached), ${seconds} s`);
    if (total.skipped) this.#print('The skipped tests need a program or a file that is missing: see CONTRIBUTING.md.');
    if (total.costly) this.#print(`${total.costly} costly tests were left out. LZ_COSTLY=1 npm test runs them too.`);
    if (!hasPassed) this.#print(`FAILED: ${failed.map(({ name }) => name).join(', ') || 'turbo'}`);
  }
}
