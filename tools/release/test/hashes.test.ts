/** Holds the output of every compressor still. `npm test -- hashes.test -u` accepts a change that is meant. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder } from '@lz/testkit';
import { expect, it } from 'vitest';
import { addProbe } from '../src/probe.js';
import { run } from '../src/run.js';
import { linkPackages } from '../src/workspace.js';

it('gives the hashes that every runtime must give', async () => {
  const project = scratchFolder();
  writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  linkPackages(project);
  addProbe(project);
  const hashes = JSON.parse(await run(project, [process.execPath, 'main.js']));
  await expect(`${JSON.stringify(hashes, null, 2)}\n`).toMatchFileSnapshot('hashes.json');
});
