/** Holds the output of every compressor still. `npm test -- hashes.test -u` accepts a change that is meant. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { METHODS } from '@lz/registry';
import { expect, it } from 'vitest';
import { CODEC_SPECIFIERS, linkedProbe, linkedProject } from '../src/probe.js';
import { run } from '../src/run.js';

it('gives the hashes that every runtime must give', { tags: ['costly'] }, async () => {
  const hashes = JSON.parse(await run(linkedProbe(), [process.execPath, 'main.js']));
  await expect(`${JSON.stringify(hashes, null, 2)}\n`).toMatchFileSnapshot('hashes.json');
});

it('works through require with no Buffer, text coders, WebAssembly or web streams', async () => {
  expect(CODEC_SPECIFIERS.length).toBeGreaterThanOrEqual(METHODS.length);
  const project = linkedProject();
  const script = `
    const names = 'Buffer TextDecoder TextEncoder WebAssembly Worker ReadableStream WritableStream TransformStream';
    for (const name of names.split(' ')) delete globalThis[name];
    for (const entry of ${JSON.stringify(CODEC_SPECIFIERS)}) {
      console.log(require(entry).decompress(require(entry).compress('é€')).join());
    }`;
  writeFileSync(join(project, 'bare.cjs'), script);
  expect(await run(project, [process.execPath, 'bare.cjs'])).toBe(
    '195,169,226,130,172\n'.repeat(CODEC_SPECIFIERS.length),
  );
});
