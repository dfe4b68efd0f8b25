import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { METHODS } from '@lz/registry';
import { runTool, scratchFolder, text } from '@lz/testkit';
import { zip } from '@lz/zip';
import { expect, it, onTestFinished } from 'vitest';
import { fetchCorpora } from '../src/fetch.js';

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

it('fetches a corpus, and writes none that fails its check', async () => {
  const server = createServer((_, response) => response.end(zip({ 'x/a': 'abc' }))).listen(0, '127.0.0.1');
  onTestFinished(() => server.close());
  await once(server, 'listening');
  const [folder, url] = [scratchFolder(), `http://127.0.0.1:${server.address().port}/`];
  await fetchCorpora(folder, [{ name: 'good', url, md5: { a: '900150983cd24fb0d6963f7d28e17f72' } }]);
  await expect(fetchCorpora(folder, [{ name: 'bad', url, md5: { a: '0' } }])).rejects.toThrow('changed');
  expect([readFileSync(`${folder}/good/a`, 'utf8'), existsSync(`${folder}/bad`)]).toEqual(['abc', false]);
});
