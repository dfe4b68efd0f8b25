/** Who gets the kernels, from the published packages: runtimes at once, and bundles only if they ask. */
import { once } from 'node:events';
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { available, findProgram, text } from '@lz/testkit';
import * as esbuild from 'esbuild';
import { chromium } from 'playwright-core';
import { beforeAll, describe, expect, inject, it, onTestFinished } from 'vitest';
import * as vite from '../../toolbox/node_modules/vite/dist/node/index.js';
import webpack from '../../toolbox/node_modules/webpack/lib/index.js';
import { run, toolbox } from '../src/run.js';
import { projectWith } from '../src/stage.js';

const DATA = text(20_000);

const CODECS = ['@lz/deflate/gzip', '@lz/zstd', '@lz/lz4'];
const PACKAGES = CODECS.map((specifier) => specifier.split('/', 2).join('/'));

/** Sets `outcome` to whether the data came back through every codec, and how many instances of WebAssembly that made. */
const sourceWith = (switching) => `
  ${CODECS.map((specifier, index) => `import * as codec${index} from '${specifier}';`).join('')}
  ${switching ? PACKAGES.map((name, index) => `import { useSimd as use${index} } from '${name}/simd';`).join('') : ''}
  let instances = 0;
  const engine = WebAssembly;
  engine.Instance = new Proxy(engine.Instance, { construct: (Real, args) => (instances++, new Real(...args)) });
  const inUse = ${switching ? `[...new Set([${PACKAGES.map((_, index) => `use${index}()`)}])]` : 'null'};
  let data = new TextEncoder().encode(${JSON.stringify(new TextDecoder().decode(DATA))});
  for (const codec of [${CODECS.map((_, index) => `codec${index}`)}]) data = codec.decompress(codec.compress(data));
  globalThis.outcome = { inUse, instances, text: new TextDecoder().decode(data) };`;

const outcome = (inUse, instances) => ({ inUse, instances, text: new TextDecoder().decode(DATA) });

let project;
beforeAll(async () => {
  project = await projectWith(inject('stage'), ...PACKAGES);
});

it.each([
  ['the newest Node', [toolbox('node')]],
  ['Bun', [toolbox('bun'), '--no-install']],
  ['Deno', [toolbox('deno'), 'run', '--allow-read']],
])('%s has the kernels without asking', async (_, command) => {
  writeFileSync(join(project, 'main.js'), `${sourceWith(false)} console.log(JSON.stringify(globalThis.outcome));`);
  const printed = await run(project, [...command, 'main.js'], { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' });
  expect(JSON.parse(printed)).toEqual(outcome(null, CODECS.length));
});

/** Each is told only where the source is, and returns the folder with its output. */
const BUNDLERS = {
  async esbuild(root) {
    await esbuild.build({ entryPoints: [join(root, 'src/index.js')], bundle: true, outdir: join(root, 'dist') });
    return 'dist';
  },
  async webpack(root) {
    const stats = await promisify(webpack)({ context: root, mode: 'production', output: { path: join(root, 'dist') } });
    expect([stats.compilation.errors, stats.compilation.warnings]).toEqual([[], []]);
    return 'dist';
  },
  async Vite(root) {
    writeFileSync(join(root, 'index.html'), '<script type="module" src="src/index.js"></script>');
    await vite.build({ root, configFile: false, logLevel: 'error' });
    return 'dist/assets';
  },
};

async function bundleOf(bundler, switching) {
  const root = join(project, `${bundler}-${switching}`);
  mkdirSync(join(root, 'src'), { recursive: true });
  writeFileSync(join(root, 'src/index.js'), sourceWith(switching));
  const folder = join(root, await BUNDLERS[bundler](root));
  const files = readdirSync(folder);
  expect(files).toEqual([expect.stringMatching(/\.js$/)]);
  return readFileSync(join(folder, files[0]), 'utf8');
}

async function inChromium(script, policy) {
  const server = createServer(({ url }, response) => {
    const [type, body] =
      url === '/' ? ['text/html', '<script type="module" src="a.js"></script>'] : ['text/javascript', script];
    response.writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': policy }).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const browser = await chromium.launch({ executablePath: findProgram('chromium') });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  expect(errors).toEqual([]);
  return page.evaluate(() => globalThis.outcome);
}

const STRICT = "script-src 'self'";
const WITH_WASM = "script-src 'self' 'wasm-unsafe-eval'";

describe.runIf(available('chromium')).each(Object.keys(BUNDLERS))('%s, with no configuration', (bundler) => {
  it('leaves the kernels out of a bundle that does not ask', async () => {
    const script = await bundleOf(bundler, false);
    expect(script).not.toContain('WebAssembly.Module');
    expect(await inChromium(script, WITH_WASM)).toEqual(outcome(null, 0));
  });

  it('puts them in one that does, which falls back under a strict policy', async () => {
    const script = await bundleOf(bundler, true);
    expect(script).toContain('WebAssembly.Module');
    expect(await inChromium(script, WITH_WASM)).toEqual(outcome([true], CODECS.length));
    expect(await inChromium(script, STRICT)).toEqual(outcome([false], 0));
  });
});
