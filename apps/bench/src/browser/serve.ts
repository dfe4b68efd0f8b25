/** Serves a page of races on loopback, as a bundler would make it, to each browser that is installed. */
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { totalLength } from '../corpus.js';
import { isInstalled } from '../programs.js';
import { atLeast, type Context, type Section } from '../results.js';
import { programVersion } from '../peers.js';
import { BROWSERS, launch, type Browser } from './launch.js';
import type { Job, Outcome } from './page.js';
import { WASM_IMPORTS } from './wasm-imports.js';

/** Without these a browser rounds its clock to a millisecond. */
const ISOLATION = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };

/** A page that has crashed says nothing. This allows a round to run at a third of a megabyte a second. */
const patienceMs = ({ rounds, inputs }: Context): number => 60_000 + (rounds * totalLength(inputs)) / 333;

type Site = Map<string, { type: string; body: string | Uint8Array }>;

interface Page {
  /** The built file, beside this one. */
  script: string;
  /** What makes the streams that the page decodes, by format. */
  packers: Record<string, (input: Uint8Array) => Uint8Array>;
  /** What else it fetches. */
  files?: Site;
}

async function siteFor({ rounds, inputs }: Context, { script, packers, files }: Page): Promise<Site> {
  const entryPoints = [fileURLToPath(new URL(script, import.meta.url))];
  const { outputFiles } = await build({
    entryPoints,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    plugins: [WASM_IMPORTS],
  });
  const job: Job = { rounds, count: inputs.length };
  const site: Site = new Map([
    ['/', { type: 'text/html', body: '<!doctype html><script type="module" src="page.js"></script>' }],
    ['/page.js', { type: 'text/javascript', body: outputFiles[0].text }],
    ['/job', { type: 'application/json', body: JSON.stringify(job) }],
    ...(files ?? []),
  ]);
  for (const [index, input] of inputs.entries()) {
    site.set(`/plain/${index}`, { type: 'application/octet-stream', body: input });
    for (const [format, pack] of Object.entries(packers)) {
      site.set(`/${format}/${index}`, { type: 'application/octet-stream', body: pack(input) });
    }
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

export async function* inBrowsers(context: Context, page: Page): AsyncGenerator<Section> {
  const site = await siteFor(context, page);
  for (const browser of BROWSERS) {
    const program = browser.programs.find(isInstalled);
    if (!program) {
      yield { title: browser.name, rows: [], targets: [atLeast('its races', NaN, 0)] };
      continue;
    }
    const outcome = await visit(context, site, browser, program);
    if ('error' in outcome) throw new Error(`${browser.name}: ${outcome.error}`);
    const where = `${browser.name} ${programVersion([program, '--version'])}`;
    for (const section of outcome.sections) yield { ...section, title: `${section.title}, in ${where}` };
  }
}
