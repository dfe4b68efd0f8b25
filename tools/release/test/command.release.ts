/** `lz`, installed outside the checkout. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gunzipSync } from 'node:zlib';
import { expectBytes, mixed } from '@lz/testkit';
import { expect, inject, it } from 'vitest';
import { addProbe } from '../src/probe.js';
import { run } from '../src/run.js';
import { projectWith } from '../src/stage.js';

const stage = inject('stage');
const data = mixed(9_000_000);

it.each([
  ['the registry', '@lz/cli'],
  ['the git repository', `git+${pathToFileURL(stage.copy)}`],
])('compresses, decompresses and archives, on threads, when installed from %s', async (_, source) => {
  const project = await projectWith(stage, source);
  const read = (name) => readFileSync(join(project, name));
  const lz = (words, env) => run(project, ['node_modules/.bin/lz', ...words.split(' ')], env);
  const onThreads = async (words) => {
    await lz(`${words} -T 2`, { NODE_OPTIONS: '--import ./count-answers.js', LZ_ANSWERS: 'answers' });
    expect(Number(read('answers')), `answers from workers in lz ${words}`).toBeGreaterThan(0);
  };
  addProbe(project);
  writeFileSync(join(project, 'data'), data);

  await onThreads('compress data');
  expectBytes(gunzipSync(read('data.gz')), data);
  for (const [method, flags] of Object.entries({ bzip2: '', lzss: '', xz: ' -0' })) {
    await onThreads(`compress data -m ${method}${flags} -o ${method}`);
    await onThreads(`decompress ${method} -o ${method}.out`);
    expectBytes(read(`${method}.out`), data);
  }
  // zstd's frames can only be decoded in order.
  await onThreads('compress data -m zstd');
  await lz('decompress data.zst -o zstd.out');
  expectBytes(read('zstd.out'), data);
  // These also load the cipher and the globs, which nothing else does.
  for (const [archive, flags] of Object.entries({ 'data.zip': '--encrypt', 'data.tgz': '--exclude *.tmp' })) {
    await lz(`archive ${archive} data ${flags}`, { LZ_PASSWORD: 'secret' });
    await lz(`extract ${archive} -C out-${archive}`, { LZ_PASSWORD: 'secret' });
    expectBytes(read(`out-${archive}/data`), data);
  }
});
