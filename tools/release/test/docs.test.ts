/** The docs against the product: every sample runs and prints what its comments say, and every link leads somewhere. */
import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { linkedProject } from '../src/probe.js';
import { run } from '../src/run.js';
import { PACKAGES, ROOT } from '../src/workspace.js';

const pagesIn = (folder) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => join(folder, name));
const PAGES = [...pagesIn('.'), ...pagesIn('docs'), ...PACKAGES.map(({ folder }) => `${folder}/README.md`)];
const read = (page) => readFileSync(join(ROOT, page), 'utf8');

const blocksOf = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map((match) => match[1]);

/** A block that starts with a comment such as `// worker.js` is a file that the samples after it use. */
const fileNameOf = (code) => /^\/\/ (\S+\.js)\n/.exec(code)?.[1];

describe.each(PAGES)('%s', (page) => {
  const blocks = blocksOf(page, '(?:js|ts)');

  for (const [index, code] of blocks.filter((block) => !fileNameOf(block)).entries()) {
    it(`runs sample ${index + 1}`, async () => {
      const project = linkedProject();
      for (const block of [...blocks.filter(fileNameOf), code])
        writeFileSync(join(project, fileNameOf(block) ?? 'sample.js'), block);
      const promised = [...code.matchAll(/console\.log\(.*; \/\/ (.*)/g)].map((match) => `${match[1]}\n`).join('');
      expect(await run(project, [process.execPath, 'sample.js'], { FORCE_COLOR: undefined })).toBe(promised);
    });
  }

  it('has no broken link', () => {
    const links = [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)];
    const broken = links.filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      if (!existsSync(join(ROOT, target))) return true;
      const slug = (heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .trim()
          .replaceAll(' ', '-');
      return (
        anchor &&
        !read(target)
          .match(/^#+ .*/gm)
          .map(slug)
          .includes(anchor)
      );
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

it.each([
  ['README.md', /^npm start -- /, 2],
  ['apps/cli/README.md', /^lz /, 3],
  ['docs/command-line.md', /^lz /, 5],
])('runs the lz commands in %s', async (page, start, count) => {
  const project = linkedProject();
  mkdirSync(join(project, 'docs'));
  for (const name of ['README.md', 'docs/figures.md', 'report.csv'])
    writeFileSync(join(project, name), read('README.md'));
  const lines = blocksOf(page, 'sh').flatMap((block) => block.split('\n').filter((line) => start.test(line)));
  expect(lines).toHaveLength(count);
  const lz = `'${process.execPath}' node_modules/@lz/cli/dist/lz.js `;
  for (const line of lines) await run(project, ['bash', '-o', 'pipefail', '-c', line.replace(start, lz)]);
});
