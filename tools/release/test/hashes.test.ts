/** Holds the output of every compressor still. `npm test -- hashes.test -u` accepts a change that is meant. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { METHODS } from '@lz/registry';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { CODEC_SPECIFIERS, linkedProbe, linkedProject } from '../src/probe.js';
import { run } from '../src/run.js';

let builtHashes;
const hashesOfBuild = () => (builtHashes ??= run(linkedProbe(), [process.execPath, 'main.js']).then(JSON.parse));

it('gives the hashes that every runtime must give', { tags: ['costly'] }, async () => {
  await expect(`${JSON.stringify(await hashesOfBuild(), null, 2)}\n`).toMatchFileSnapshot('hashes.json');
});

it(
  "gives the same hashes from the sources, without the build's constants and inlining",
  { tags: ['costly'] },
  async () => {
    const project = linkedProbe();
    await build({
      entryPoints: [join(project, 'main.js')],
      outfile: join(project, 'unbuilt.js'),
      conditions: ['@lz/source'],
      bundle: true,
      format: 'esm',
      platform: 'node',
    });
    expect(readFileSync(join(project, 'unbuilt.js'), 'utf8')).toContain('packages/core/src/scratch.ts');
    const hashes = JSON.parse(await run(project, [process.execPath, 'unbuilt.js', 'bare']));
    expect(Object.keys(hashes).length).toBeGreaterThanOrEqual(METHODS.length);
    expect(await hashesOfBuild()).toMatchObject(hashes);
  },
);

it('works through require with no Buffer, TextEncoder, WebAssembly or web streams', async () => {
  expect(CODEC_SPECIFIERS.length).toBeGreaterThanOrEqual(METHODS.length);
  const project = linkedProject();
  const script = `
    const names = 'Buffer TextDecoder TextEncoder WebAssembly Worker ReadableStream WritableStream TransformStream';
    for (const name of names.split(' ')) delete globalThis[name];
    for (const entry of ${JSON.stringify(CODEC_SPECIFIERS)}) {
      console.log(require(entry).decompress(require(entry).compress(Uint8Array.of(195, 169, 226, 130, 172))).join());
    }`;
  writeFileSync(join(project, 'bare.cjs'), script);
  expect(await run(project, [process.execPath, 'bare.cjs'])).toBe(
    '195,169,226,130,172\n'.repeat(CODEC_SPECIFIERS.length),
  );
});
