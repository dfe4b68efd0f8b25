import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { comparison } from '../src/figures/comparison.js';
import { PAGES, filled } from '../src/figures/pages.js';

const ROOT = join(import.meta.dirname, '../../..');
const RUN = JSON.parse(readFileSync(join(ROOT, 'apps/bench/figures.json'), 'utf8'));

it.each(PAGES)('%s has the tables of the stored run', async (page) => {
  const path = join(ROOT, page);
  expect(await filled(path, RUN)).toBe(readFileSync(path, 'utf8'));
  const [ours] = RUN.suites.gunzip[0].rows;
  const slower = {
    ...RUN,
    suites: { ...RUN.suites, gunzip: [{ ...RUN.suites.gunzip[0], rows: [{ ...ours, MBps: 1 }] }] },
  };
  expect(await filled(path, slower)).not.toBe(readFileSync(path, 'utf8'));
});

it('refuses a run that lacks a suite', async () => {
  const run = { ...RUN, suites: { ...RUN.suites, unxz: undefined } };
  await expect(filled(join(ROOT, 'README.md'), run)).rejects.toThrow("no suite 'unxz'");
});

it('gives each peer its version, and says where it is better', () => {
  const row = (name, MBps, bytes) => ({ name, MBps, spread: 0.02, bytes, ratio: bytes / 1000 });
  const rows = [row('@lz', 100, 400), row('lz4js', 50, 500), row('lz4 -1 -c', 150, 380)];
  const lines = comparison({ lz4: '1.9', lz4js: '0.2' }, [{ head: 'level 1', finding: { rows }, withSize: true }]);
  expect(lines.split('\n').slice(2)).toEqual([
    '| **@lz** |  | 100 ±2% | 40.00% |',
    '| lz4js 0.2 | JavaScript | 50.0 ±2% | 50.00% |',
    '| lz4 1.9 | C program | 150 ±2% | 38.00% |',
    '',
    '- lz4 is **faster** by 1.50× (level 1); and **smaller** by 5.0% (level 1).',
  ]);
});
