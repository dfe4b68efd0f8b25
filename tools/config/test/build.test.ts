import { readFileSync, readdirSync } from 'node:fs';
import { SourceMap, createRequire } from 'node:module';
import { join } from 'node:path';
import { scratchFolder } from '@lz/testkit';
import { build } from 'tsup';
import { expect, it } from 'vitest';
import { tsupOptions } from '../build/options.js';

/** Builds the files, and gives the folder of the result. `layout` has names where the build takes paths. */
async function built(files, { entries, main, apart = [], forNode }, format = 'esm') {
  const folder = scratchFolder(files);
  const pathOf = (name) => join(folder, `${name}.ts`);
  const layout = { entries: entries.map(pathOf), main: main && pathOf(main), apart: apart.map(pathOf), forNode };
  await build({
    ...tsupOptions(layout, join(folder, 'dist')),
    format,
    config: false,
    outExtension: () => ({ js: '.js' }),
  });
  return join(folder, 'dist');
}

const scriptsIn = (dist) =>
  readdirSync(dist)
    .filter((name) => name.endsWith('.js'))
    .map((name) => name.replace(/-\w{8}\.js$|\.js$/, ''));

it('makes maps that lead to the source as it was written', async () => {
  const source = `import { peekMsb } from '@lz/bitio';
import { BLOCK_SLACK } from '@lz/frame/internal';

export const peek = (view: DataView): number => peekMsb(view, BLOCK_SLACK, 1) | view.byteLength;
`;
  const dist = await built({ 'a.ts': source }, { entries: ['a'] });
  const code = readFileSync(join(dist, 'a.js'), 'utf8');
  expect(code).toMatch(/\(function \(peekMsb\) \{[^]*peekMsb\(view, 64, 1\)/);
  expect(code).not.toContain('@lz/frame');
  expect(code.match(/sourceMappingURL/g)).toHaveLength(1);

  const map = JSON.parse(readFileSync(join(dist, 'a.js.map'), 'utf8'));
  const before = code.slice(0, code.indexOf('byteLength')).split('\n');
  const { originalLine, originalColumn } = new SourceMap(map).findEntry(before.length - 1, before.at(-1).length);
  expect([map.sources, map.sourcesContent]).toEqual([['../a.ts'], [source]]);
  expect(source.split('\n')[originalLine].slice(originalColumn)).toBe('byteLength;');
});

const PARTS = {
  'one.ts': 'export const one = {};',
  'one.node.ts': 'export const one = { isForNode: true };',
  'two.ts': 'export const two = {};',
  'both.ts': "export { one } from './one.js';\nexport { two } from './two.js';",
  'first.ts': "export { one } from './one.js';",
  'second.ts': "export { two } from './two.js';",
  'again.ts': "export { one } from './both.js';",
  'facts.ts': "export { one } from './one.js';\nexport const load = () => import('./late.js');",
  'late.ts': "export { one } from './one.js';\nexport { two } from './both.js';",
};

it.each([
  [{ entries: ['both', 'first', 'second'] }, 'both chunk chunk first second'],
  [{ entries: ['both', 'first', 'second'], main: 'both' }, 'both chunk first second'],
  [{ entries: ['both', 'again'] }, 'again both'],
  [{ entries: ['both', 'facts'], apart: ['facts'] }, 'both facts late'],
])('builds %j into the files %s', async (layout, names) => {
  expect(scriptsIn(await built(PARTS, layout)).join(' ')).toBe(names);
});

it("shares one copy of a file between entries, and takes Node's variant where it is asked to", async () => {
  const require = createRequire(
    `${await built(PARTS, { entries: ['both', 'first', 'again'], forNode: true }, 'cjs')}/`,
  );
  const [both, first, again] = ['both', 'first', 'again'].map((name) => require(`./${name}`).one);
  expect(both).toEqual({ isForNode: true });
  expect([first === both, again === both]).toEqual([true, true]);
});

it("fails for a warning of esbuild's", async () => {
  await expect(built({ 'a.ts': 'export const twice = { key: 1, key: 2 };' }, { entries: ['a'] })).rejects.toThrow(
    'Duplicate key',
  );
});

it('names the import that leads to no file', async () => {
  const source = "import { SIZE } from './absent.js';\nexport const size = SIZE;";
  await expect(built({ 'a.ts': source }, { entries: ['a'] })).rejects.toThrow(/a\.ts:1:.*no file for ".\/absent.js"/);
});

it('loads late with require in CommonJS', async () => {
  const files = { ...PARTS, 'loader.ts': "export const load = () => import('./both.js');" };
  const require = createRequire(`${await built(files, { entries: ['both', 'loader'] }, 'cjs')}/`);
  expect(await require('./loader').load()).toBe(require('./both'));
});
