import { readFileSync, writeFileSync } from 'node:fs';
import { METHODS } from '@lz/registry';
import { available, runTool, scratchFolder, text } from '@lz/testkit';
import { expect, it } from 'vitest';

const BENCH = `${import.meta.dirname}/../dist/bench.js`;

it('writes JSON, CSV and HTML in which a file name stays text', () => {
  const [folder, out] = [scratchFolder(), scratchFolder()];
  writeFileSync(`${folder}/=<img src=x>"`, text(3000));
  runTool(process.execPath, [BENCH, 'report', folder, '--quick', '--rounds', '1', '--out', out]);
  const [json, csv, html] = ['json', 'csv', 'html'].map((type) => readFileSync(`${out}/report.${type}`, 'utf8'));
  const { rows } = JSON.parse(json);
  expect(rows.filter((row) => row.peakMB > 0).length).toBe(METHODS.length + 3);
  expect([csv.trim().split('\r\n').length, csv.includes('"\'=<img src=x>"""')]).toEqual([rows.length + 1, true]);
  expect(readFileSync(`${out}/charts/compression.svg`, 'utf8')).toContain('>node:zlib</text>');
  expect([html.match(/<svg/g).length > 10, /<img|<script/.test(html)]).toEqual([true, false]);
});

function runInBrowsers(suite) {
  const folder = scratchFolder();
  writeFileSync(`${folder}/a`, text(300_000));
  const args = ['speed', folder, '--only', suite, '--rounds', '1', '--json'];
  return JSON.parse(Buffer.from(runTool(process.execPath, [BENCH, ...args])).toString()).sections;
}

it.runIf(available('chromium', 'firefox-esr'))('races zstd and LZ4 in both browsers', () => {
  const sections = runInBrowsers('zstd-lz4-browsers');
  const names = new Set(sections.flatMap(({ rows }) => rows.map(({ name }) => name)));
  expect(sections.length).toBe(20);
  expect([...names]).toEqual(['@lz', '@lz, plain', 'fzstd', 'lz4js', 'zstd-wasm', 'lz4-wasm']);
});

it.runIf(available('chromium', 'firefox-esr'))('races gzip in both browsers', () => {
  const sections = runInBrowsers('browsers');
  expect(sections.map(({ title, rows }) => [/in (\w+) \d/.exec(title)[1], rows[2].name, rows.length])).toEqual(
    ['Chromium', 'Firefox'].flatMap((name) => [
      [name, 'the built-in stream', 5],
      [name, 'the built-in stream', 5],
    ]),
  );
});
