/** Serves `browser/page.ts` on loopback, as a bundler would make it, to each browser that is installed. */
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { BROWSERS, launch, type Browser } from '../browser/launch.js';
import type { Job, Outcome } from '../browser/page.js';
import { totalLength } from '../corpus.js';
import { isInstalled } from '../programs.js';
import { atLeast, type Context, type Section } from '../results.js';
import { programVersion } from '../peers.js';

/** Without these a browser rounds its clock to a millisecond. */
const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

/** A page that has crashed says nothing. This allows a round to run at a third of a megabyte a second. */
const patienceMs = ({ rounds, inputs }: Context): number => 60_000 + (rounds * totalLength(inputs)) / 333;

type Site = Map<string, { type: string; body: string | Uint8Array }>;

async function siteFor({ rounds, inputs }: Context): Promise<Site> {
  const entryPoints = [fileURLToPath(new URL('page.js', import.meta.url))];
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, format: 'esm', write: false });
  const job: Job = { rounds, count: inputs.length };
  const site: Site = new Map([
    ['/', { type: 'text/html', body: '<!doctype html><script type="module" src="page.js"></script>' }],
    ['/page.js', { type: 'text/javascript', body: outputFiles[0].text }],
    ['/job', { type: 'application/json', body: JSON.stringify(job) }],
  ]);
  for (const [index, input] of inputs.entries()) {
    site.set(`/plain/${index}`, { type: 'application/octet-stream', body: input });
    site.set(`/packed/${index}`, { type: 'application/octet-stream', body: gzipSync(input) });
  }
  return site;
}

async function visit(context: Context, site: Site, browser: Browser, program: string): Promise<Outcome> {
  let finish!: (outcome: Outcome) => void;
  const finished = new Promise<Outcome>((resolve) => (finish = resolve));
  const server = createServer((request, response) => {
    const file = site.get(request.url!);
    if (file) response.writeHead(200, { ...ISOLATION, 'Content-Type': file.type }).end(file.body);
    else if (request.url === '/outcome') void (json(request) as Promise<Outcome>).then(finish);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const child = launch(browser, program, mkdtempSync(join(context.scratch, 'profile-')), url);
  const closed = once(child, 'close').then(() => finish({ error: 'it stopped early' }));
  const patience = setTimeout(finish, patienceMs(context), { error: 'the page did not answer' });
  const outcome = await finished;
  clearTimeout(patience);
  child.kill();
  await closed;
  server.close().closeAllConnections();
  return outcome;
}

export async function* inBrowsers(context: Context): AsyncGenerator<Section> {
  const site = await siteFor(context);
  for (const browser of BROWSERS) {
    const program = browser.programs.find(isInstalled);
    if (!program) {
      yield { title: browser.name, rows: [], targets: [atLeast('gunzip and gzip', NaN, 0)] };
      continue;
    }
    const outcome = await visit(context, site, browser, program);
    if ('error' in outcome) throw new Error(`${browser.name}: ${outcome.error}`);
    const where = `${browser.name} ${programVersion([program, '--version'])}`;
    for (const section of outcome.sections) yield { ...section, title: `${section.title}, in ${where}` };
  }
}
