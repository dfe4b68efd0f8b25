/** Puts the tables into the docs. A page marks the place of each: `<!-- figures: NAME -->`, up to `<!-- end -->`. */
import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { FORMAT_TABLES } from './formats.js';
import { OWN_TABLES } from './own.js';
import type { Run } from './run.js';

/** From the root of the checkout. */
export const PAGES = ['README.md', 'docs/figures.md'];

const TABLES = { ...FORMAT_TABLES, ...OWN_TABLES };

/** The page's text, with its tables made from the run. */
export async function filled(path: string, run: Run): Promise<string> {
  const text = readFileSync(path, 'utf8').replace(/<!-- figures: (\S+) -->.*?<!-- end -->/gs, (_, name: string) => {
    if (!Object.hasOwn(TABLES, name)) throw new Error(`${path} asks for the table '${name}', and there is none`);
    return `<!-- figures: ${name} -->\n\n${TABLES[name](run)}\n\n<!-- end -->`;
  });
  return format(text, { ...(await resolveConfig(path)), parser: 'markdown' });
}
