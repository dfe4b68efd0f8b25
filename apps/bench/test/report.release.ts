import { readFileSync, writeFileSync } from 'node:fs';
import { METHODS } from '@lz/registry';
import { runTool, scratchFolder, text } from '@lz/testkit';
import { expect, it } from 'vitest';

it('writes JSON, CSV and HTML in which a file name stays text', () => {
  const [folder, out] = [scratchFolder(), scratchFolder()];
  writeFileSync(`${folder}/=<img src=x>"`, text(3000));
  runTool(process.execPath, [`${import.meta.dirname}/../dist/bench.js`, 'report', folder, '--quick', '--out', out]);
  const [json, csv, html] = ['json', 'csv', 'html'].map((type) => readFileSync(`${out}/report.${type}`, 'utf8'));
  const { rows } = JSON.parse(json);
  expect(rows.filter((row) => row.peakMB > 0).length).toBe(METHODS.length + 3);
  expect([csv.trim().split('\r\n').length, csv.includes('"\'=<img src=x>"""')]).toEqual([rows.length + 1, true]);
  expect([html.match(/<svg/g).length > 10, /<img|<script/.test(html)]).toEqual([true, false]);
});
