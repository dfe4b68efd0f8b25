import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { gzipSync } from 'node:zlib';
import { httpSource, openArchive } from '@lz/archive';
import { extract } from '@lz/archive/node';
import { tar } from '@lz/tar';
import { expectBytes, noise, scratchFolder } from '@lz/testkit';
import { zip } from '@lz/zip';
import { expect, it, onTestFinished } from 'vitest';
import { treeOf } from './folders.js';

/** Serves `state.file` on loopback. A test changes `state` to make the server misbehave. */
async function serve(bytes, habits = {}) {
  const state = {
    file: bytes,
    tag: '"1"',
    hasRanges: true,
    most: Infinity,
    shift: 0,
    requests: [],
    sent: 0,
    ...habits,
  };
  const server = createServer(({ headers }, response) => {
    const { file, tag, most, shift } = state;
    state.requests.push(headers);
    if (state.status) return response.writeHead(state.status).end();
    if (!state.hasRanges || !headers.range) return response.end(file);
    const [first, last] = headers.range.match(/\d+/g).map(Number);
    if (first >= file.length) return response.writeHead(416).end();
    const range = file.subarray(first + shift, Math.min(last + 1, first + most));
    state.sent += range.length;
    const place = `bytes ${first + shift}-${first + shift + range.length - 1}/${file.length}`;
    response.writeHead(206, { ETag: tag, 'Content-Range': place }).end(range.subarray(state.dropped));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { state, url: `http://127.0.0.1:${server.address().port}/a?token=secret` };
}

const LONG = noise(8e6);
const SMALL = Array.from({ length: 2000 }, (_, index) => ({
  name: `small/${index}`,
  data: LONG.subarray(index, index + 2000),
}));
const ZIP = zip([...SMALL, { name: 'long', data: LONG }, { name: 'last', data: LONG }], { method: 'store' });

const readLong = async (url, options?) => (await openArchive(await httpSource(url, options))).read('long');

it('gets an entry of 8 MB in at most six requests, each with the headers, and little else', async () => {
  const { state, url } = await serve(ZIP);
  expectBytes(await readLong(url, { headers: { Authorization: 'token' } }), LONG);
  expect(state.requests.length).toBeLessThanOrEqual(6);
  expect(state.sent).toBeLessThan(9e6);
  expect(state.requests.every(({ authorization }) => authorization === 'token')).toBe(true);
});

it('gets thousands of small entries in a few requests', async () => {
  const { state, url } = await serve(ZIP);
  expect(await extract(await httpSource(url), scratchFolder(), { include: 'small' })).toEqual({
    entries: 2000,
    bytes: 4e6,
  });
  expect(state.requests.length).toBeLessThan(12);
});

it('takes shorter ranges than it asks for', async () => {
  expectBytes(await readLong((await serve(ZIP, { most: 1 << 20 })).url), LONG);
});

it('says that a server has no ranges, and then takes its response', async () => {
  const { url } = await serve(gzipSync(tar({ a: 'text' })), { hasRanges: false });
  await expect(httpSource(url)).rejects.toMatchObject({
    code: 'LZ_UNSUPPORTED',
    message: expect.stringContaining('Range'),
  });
  const folder = scratchFolder();
  await extract(await fetch(url), folder);
  expect(treeOf(folder)).toEqual({ a: 'text' });
});

it.each([
  ['has another tag', { tag: '"2"' }, 'LZ_CHANGED'],
  ['has grown', { file: Buffer.concat([ZIP, LONG]) }, 'LZ_CHANGED'],
  ['has shrunk', { file: ZIP.subarray(0, 1000) }, 'LZ_CHANGED'],
  ['comes from the wrong place', { shift: 1 }, 'LZ_CORRUPT'],
  ['comes shorter than announced', { dropped: 1 }, 'LZ_TRUNCATED'],
])('fails if the file %s', async (_, change, code) => {
  const { state, url } = await serve(ZIP);
  const archive = await openArchive(await httpSource(url));
  Object.assign(state, change);
  await expect(archive.read('long')).rejects.toMatchObject({ code });
});

it('gives the status of a refusal, and not the address', async () => {
  const error = await httpSource((await serve(ZIP, { status: 403 })).url).catch((thrown) => thrown);
  expect([error.status, error.message]).toEqual([403, 'the server answered 403 Forbidden']);
});

it('takes a response of node:http, with its status, and says how to pass an address', async () => {
  const { state, url } = await serve(tar({ a: 'text' }));
  const download = async () => extract((await once(get(url), 'response'))[0], scratchFolder());
  expect(await download()).toEqual({ entries: 1, bytes: 4 });
  state.status = 404;
  await expect(download()).rejects.toMatchObject({ status: 404 });
  await expect(extract(url, scratchFolder())).rejects.toThrow('httpSource');
});
