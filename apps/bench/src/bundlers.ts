/** Bundles a codec as an app's build would: into one minified ES module for Node. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Codec } from '@lz/core';

export type OneShotCodec = Pick<Codec, 'compress' | 'decompress'>;

/** Bundles the module `input` into the file `name` in `folder`. */
type Bundler = (input: string, folder: string, name: string) => Promise<unknown>;

/** They are loaded late, since most suites need neither. */
export const BUNDLERS: Record<string, Bundler> = {
  async esbuild(input, folder, name) {
    const { build } = await import('esbuild');
    const outfile = join(folder, name);
    return build({ entryPoints: [input], outfile, bundle: true, minify: true, format: 'esm', platform: 'node' });
  },
  async Vite(input, folder, name) {
    const { build } = await import('vite');
    return build({
      root: folder,
      configFile: false,
      logLevel: 'error',
      ssr: { noExternal: true },
      build: {
        ssr: input,
        outDir: '.',
        emptyOutDir: false,
        minify: true,
        rollupOptions: { output: { entryFileNames: name } },
      },
    });
  },
};

/** @param folder An empty one for each codec, since Node loads a path only once. */
export async function loadBundled(bundler: string, entryUrl: string, folder: string): Promise<OneShotCodec> {
  const input = join(folder, 'app.mjs');
  const name = `${bundler}.mjs`;
  writeFileSync(input, `export { compress, decompress } from ${JSON.stringify(fileURLToPath(entryUrl))};`);
  await BUNDLERS[bundler](input, folder, name);
  return (await import(pathToFileURL(join(folder, name)).href)) as OneShotCodec;
}
