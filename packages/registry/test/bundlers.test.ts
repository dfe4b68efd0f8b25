import { readFileSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { METHODS } from '@lz/registry';
import { scratchFolder } from '@lz/testkit';
import { build } from 'vite';
import { expect, it } from 'vitest';

it(
  'builds in Vite with no configuration, with a worker that has every framed codec',
  { tags: ['costly'] },
  async () => {
    const root = scratchFolder();
    symlinkSync(fileURLToPath(new URL('..', import.meta.url)), join(root, 'registry'), 'junction');
    const script = "import { METHODS } from './registry/dist/index.js'; window.methods = METHODS;";
    writeFileSync(join(root, 'index.html'), `<script type="module">${script}</script>`);
    await build({ root, configFile: false, logLevel: 'error' });

    const assets = join(root, 'dist/assets');
    const file = readdirSync(assets).find((name) => name.includes('frame-worker'));
    const worker = readFileSync(join(assets, file), 'utf8');
    const missing = METHODS.filter(({ name, framed }) => framed && !worker.includes(`"${name}"`));
    expect(missing).toEqual([]);
  },
);
