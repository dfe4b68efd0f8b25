/** Keeps extraction inside its folder. */
import { lstatSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';

const isAbsolute = (name: string): boolean => /^([\\/]|[a-z]:)/i.test(name);

const partsOf = (name: string): string[] => name.split(/[\\/]/).filter((part) => part !== '' && part !== '.');

export function safeParts(name: string): string[] {
  const parts = partsOf(name);
  // On Windows a colon names a stream or a drive, and dots and spaces at the end are dropped.
  const isOdd = (part: string): boolean => part === '..' || (process.platform === 'win32' && /:|^[. ]+$/.test(part));
  if (isAbsolute(name) || name.includes('\0') || parts.some(isOdd))
    throw new Error('refused: the path leads outside the folder');
  return parts;
}

/** Makes the folders one by one, and goes through no link. New ones are added to `made`. @returns The innermost. */
export function makeFolders(root: string, parts: string[], made: Set<string>): string {
  return parts.reduce((parent, part) => {
    const path = join(parent, part);
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (stats && !stats.isDirectory())
      throw new Error(`refused: ${path} is ${stats.isSymbolicLink() ? 'a link' : 'not a folder'}`);
    if (!stats) {
      mkdirSync(path);
      made.add(path);
    }
    return path;
  }, root);
}

/** A target may climb only at its start, where no other link can change what `..` means, and only `depth` folders. */
export function checkLinkTarget(target: string, depth: number): void {
  const parts = partsOf(target);
  const climbs = parts.lastIndexOf('..') + 1;
  if (isAbsolute(target) || climbs > depth || parts.slice(0, climbs).some((part) => part !== '..')) {
    throw new Error(`refused: a link to ${target}, which may be outside the folder`);
  }
}
