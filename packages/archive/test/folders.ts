import { lstatSync, readFileSync, readdirSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';

export const text = (bytes) => Buffer.from(bytes).toString();

/** What is under a folder, by path: a file's text, `-> target` for a link, and `/` for a folder. Links are not followed. */
export function treeOf(folder, prefix = '') {
  const tree = {};
  for (const name of readdirSync(folder)) {
    const path = join(folder, name);
    const stats = lstatSync(path);
    if (stats.isDirectory()) Object.assign(tree, { [prefix + name]: '/' }, treeOf(path, `${prefix}${name}/`));
    else tree[prefix + name] = stats.isSymbolicLink() ? `-> ${readlinkSync(path)}` : readFileSync(path, 'latin1');
  }
  return tree;
}

/** An `onError`, and the code and entry of each error that it has got. */
export function errorLog() {
  const errors = [];
  return { errors, onError: ({ code, entry }) => errors.push(`${code} ${entry}`) };
}

export const link = (name, data) => ({ name, type: 'link', data });

/** The same bytes, but for one. A negative offset counts from the end. */
export const flipped = (bytes, at) => bytes.with(at, bytes.at(at) ^ 1);
