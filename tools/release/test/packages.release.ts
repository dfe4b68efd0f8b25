/** Each published package, as a user gets it. */
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, inject, it } from 'vitest';
import {
  checkPackage,
  createPackageFromTarballData,
} from '../../toolbox/node_modules/@arethetypeswrong/core/dist/index.js';
import { publint } from '../../toolbox/node_modules/publint/src/index-node.js';
import { run } from '../src/run.js';
import { commitAll, lookUp, projectWith, release } from '../src/stage.js';
import { typeErrors } from '../src/typecheck.js';
import { LIBRARIES, PACKAGES, withDependencies } from '../src/workspace.js';

const stage = inject('stage');

/** Written out, so that a new dependency is a decision. A method that is not here may use any primitive. */
const BRINGS = {
  core: '',
  bitio: '',
  async: 'core',
  container: 'async core',
  facts: 'core',
  frame: 'core kernel',
  huffman: 'bitio core facts frame kernel',
  kernel: 'core',
  matchfinder: 'core',
  workers: 'async core',
  deflate: 'async bitio container core facts frame huffman kernel matchfinder workers',
  bzip2: 'async bitio core facts frame huffman kernel workers',
  lzma: 'async core facts kernel matchfinder workers',
  zstd: 'async bitio core facts frame huffman kernel matchfinder workers',
  lz4: 'core facts kernel matchfinder',
  lzx: 'bitio core facts frame huffman kernel matchfinder',
  rle: 'bitio core facts frame kernel',
  arithmetic: 'core facts frame kernel',
  tar: 'async container core facts',
  ar: 'async container core facts',
};

/** Those that depend on noble's cryptography. */
const WITH_NOBLE = ['@lz/lzma', '@lz/zip-crypto'];

/** Its version of noble has no CommonJS, so Node must be able to `require` an ES module. */
const REQUIRES_ESM = '@lz/zip-crypto';

/** Prints each entry's names, and runs it if it is a codec. */
const USE = `
  for (const specifier of specifiers) {
    const entry = await load(specifier);
    console.log(specifier, Object.keys(entry).sort().join());
    if (!entry.compress) continue;
    const text = 'to be or not to be '.repeat(100);
    const packed = await entry.compress(text);
    const unpack = entry.decompress ?? (await import('node:zlib')).gunzipSync;
    if (Buffer.from(await unpack(packed, { outputLength: text.length })).toString() !== text) throw new Error(specifier);
  }`;

describe.each(LIBRARIES)('$name', ({ name, specifiers, dependencies = {} }) => {
  it('installs alone, brings only what it needs, and works from ESM, CommonJS and TypeScript', async () => {
    const project = await projectWith(stage, name);
    const [modules, own] = [join(project, 'node_modules'), join(project, 'node_modules', name)];

    const brought = readdirSync(join(modules, '@lz')).map((folder) => `@lz/${folder}`);
    expect(readdirSync(modules).filter((folder) => !folder.startsWith('.'))).toEqual(
      brought.some((other) => WITH_NOBLE.includes(other)) ? ['@lz', '@noble'] : ['@lz'],
    );
    expect(brought.sort()).toEqual(withDependencies(name));
    const others = brought.filter((other) => other !== name).map((other) => other.slice('@lz/'.length));
    if (name.slice('@lz/'.length) in BRINGS) expect(others.join(' ')).toBe(BRINGS[name.slice('@lz/'.length)]);
    expect(readdirSync(own)).toEqual(expect.arrayContaining(['LICENSE', 'README.md']));
    const code = readdirSync(join(own, 'dist'), { recursive: true })
      .filter((file) => /\.c?[jt]s$/.test(file))
      .map((file) => readFileSync(join(own, 'dist', file), 'utf8'));
    const imported = new Set(code.join('\n').match(/(?<=(?:from |import\()['"])@(?:lz|noble)\/[\w-]+/g));
    imported.delete(name);
    expect([...imported].sort()).toEqual(Object.keys(dependencies).sort());

    const script = (load) =>
      `(async (specifiers, load) => { ${USE} })(${JSON.stringify(specifiers)}, (specifier) => ${load}(specifier));`;
    writeFileSync(join(project, 'use.mjs'), script('import'));
    writeFileSync(join(project, 'use.cjs'), script('require'));
    const flags = name === REQUIRES_ESM ? [] : ['--no-experimental-require-module'];
    const [esm, commonJs] = await Promise.all([
      run(project, [process.execPath, 'use.mjs']),
      run(project, [process.execPath, ...flags, 'use.cjs']),
    ]);
    expect(commonJs).toBe(esm);

    // Every name that is there at run time has a type, and none is `any`.
    const typed = esm
      .trim()
      .split('\n')
      .flatMap((line, index) => {
        // An entry that has only types has no names.
        const [specifier, ...names] = line.split(/[ ,]/).filter(Boolean);
        const uses = names.map(
          (key) => `// @ts-expect-error\nentry${index}.${key} satisfies symbol;\nentry${index}.${key};`,
        );
        return [`import * as entry${index} from '${specifier}';`, ...uses];
      });
    const files = ['typed.mts', 'typed.cts'].map((file) => join(project, file));
    for (const file of files) writeFileSync(file, typed.join('\n'));
    const types = specifiers.includes(`${name}/node`) ? ['node'] : [];
    expect(typeErrors(files, { types, module: ts.ModuleKind.Node16 })).toBe('');
  });
});

it.each(PACKAGES)('$name passes publint and arethetypeswrong', async ({ name, folder, specifiers }) => {
  const { versions, 'dist-tags': tags } = await lookUp(stage, name);
  const { dist, repository } = versions[tags.latest];
  expect(repository).toEqual({ type: 'git', url: 'git+https://example.com/lz/rehearsal.git', directory: folder });
  const tarball = await (await fetch(dist.tarball)).arrayBuffer();
  expect((await publint({ pack: { tarball }, level: 'warning', strict: true })).messages).toEqual([]);
  if (specifiers.length === 0) return;
  const { types, problems } = await checkPackage(createPackageFromTarballData(new Uint8Array(tarball)));
  expect([types, problems]).toEqual([{ kind: 'included' }, []]);
});

it('releases, for a changeset of one package, just that one and its dependants', async () => {
  const counts = async () =>
    Promise.all(PACKAGES.map(async ({ name }) => Object.keys((await lookUp(stage, name)).versions).length));
  expect(await counts()).toEqual(PACKAGES.map(() => 1));
  writeFileSync(join(stage.copy, '.changeset/rehearsal.md'), "---\n'@lz/lzw': patch\n---\n\nA change.\n");
  await commitAll(stage);
  await release(stage);
  const after = await counts();
  const released = PACKAGES.filter((_, index) => after[index] > 1).map(({ name }) => name);
  expect(released.sort()).toEqual(['@lz/archive', '@lz/cli', '@lz/lzw', '@lz/lzw-variants', '@lz/registry']);
  const project = await projectWith(stage, '@lz/cli');
  const { latest } = (await lookUp(stage, '@lz/cli'))['dist-tags'];
  expect(await run(project, ['node_modules/.bin/lz', '--version'])).toBe(`${latest}\n`);
});
