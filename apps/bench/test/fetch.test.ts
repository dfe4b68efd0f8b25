import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { scratchFolder } from '@lz/testkit';
import { zip } from '@lz/zip';
import { expect, it, onTestFinished } from 'vitest';
import { fetchCorpora } from '../src/fetch.js';

it('fetches a corpus, and writes none that fails its check', async () => {
  const server = createServer((_, response) => response.end(zip({ 'x/a': 'abc' }))).listen(0, '127.0.0.1');
  onTestFinished(() => server.close());
  await once(server, 'listening');
  const [folder, url] = [scratchFolder(), `http://127.0.0.1:${server.address().port}/`];
  await fetchCorpora(folder, [{ name: 'good', url, md5: { a: '900150983cd24fb0d6963f7d28e17f72' } }]);
  await expect(fetchCorpora(folder, [{ name: 'bad', url, md5: { a: '0' } }])).rejects.toThrow('changed');
  expect([readFileSync(`${folder}/good/a`, 'utf8'), existsSync(`${folder}/bad`)]).toEqual(['abc', false]);
});
