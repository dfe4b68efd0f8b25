/** The published packages give the same bytes everywhere. */
import { readFileSync } from 'node:fs';
import { available, findProgram } from '@lz/testkit';
import { chromium } from 'playwright-core';
import { beforeAll, describe, expect, inject, it, onTestFinished } from 'vitest';
import { build, createServer, preview } from '../../toolbox/node_modules/vite/dist/node/index.js';
import { PROBE_INPUT, addProbe } from '../src/probe.js';
import { run, toolbox } from '../src/run.js';
import { projectWith } from '../src/stage.js';

const HASHES = JSON.parse(readFileSync(new URL('hashes.json', import.meta.url), 'utf8'));
const WITHOUT_THREADS = Object.fromEntries(Object.entries(HASHES).filter(([name]) => !name.endsWith('on threads')));

let project;
beforeAll(async () => {
  project = await projectWith(
    inject('stage'),
    '@lz/registry',
    '@lz/core',
    '@lz/lzma',
    '@lz/zip',
    '@lz/zip-crypto',
    '@lz/tar',
    '@lz/cab',
  );
  addProbe(project);
});

describe.each([
  [`Node ${process.versions.node}`, [process.execPath]],
  ['the newest Node', [toolbox('node')]],
  ['Bun', [toolbox('bun'), '--no-install']],
  ['Deno', [toolbox('deno'), 'run', '--allow-read', '--allow-env', '--allow-sys=cpus']],
])('%s', (_, command) => {
  const hashes = async (...args) =>
    JSON.parse(await run(project, [...command, 'main.js', ...args], { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }));

  it('gives the same hashes, threads included', async () => expect(await hashes()).toEqual(HASHES));

  it('gives them with no Buffer, text coders, WebAssembly or web streams', async () =>
    expect(await hashes('bare')).toEqual(WITHOUT_THREADS));
});

describe.runIf(available('chromium'))('Chromium, through Vite with no configuration', () => {
  const address = { host: '127.0.0.1', port: 0 };
  const settings = () => ({ root: project, configFile: false, logLevel: 'error', server: address, preview: address });

  it.each([
    ['vite build', () => build(settings()).then(() => preview(settings()))],
    ['vite dev', () => createServer(settings()).then((server) => server.listen())],
  ])('gives the same hashes under %s, threads included', async (_, serve) => {
    const server = await serve();
    onTestFinished(() => server.close());
    const browser = await chromium.launch({ executablePath: findProgram('chromium') });
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    await page.goto(server.resolvedUrls.local[0]);
    await page.waitForFunction('window.hashes !== undefined');
    expect(await page.evaluate((bytes) => globalThis.hashes(bytes), [...PROBE_INPUT])).toEqual(HASHES);
  });
});
