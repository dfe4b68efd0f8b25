/** Globs, and the `exclude` option. A pattern that matches a folder matches all that is under it. */
import { kindOf, optionError } from '@lz/core/internal';
import { MAX_DEPTH, MAX_PATH_LENGTH, partsOf } from './paths.js';

/** Tests a name, as its parts. */
export type Test = (parts: readonly string[]) => boolean;

const GLOB_OPTIONS = { dot: true, nonegate: true, noextglob: true, windows: false, flags: 's', posix: true };

export const mayBeGlob = (word: string): boolean => /[*?[{\\]/.test(word);

/** A pattern with no slash but at its end matches at any depth, and another from the top. */
export const isAnchored = (pattern: string): boolean => /\/[^/]/.test(pattern);

/** The parts of a name. What lies beyond the limits of a path is not looked at, since a glob's time can grow faster than the name. */
export const matchedPartsOf = (name: string): string[] =>
  partsOf(name.slice(0, MAX_PATH_LENGTH)).slice(0, 2 * MAX_DEPTH);

/** An option that is a pattern, or a list of them. */
export function patternsOf(option: string, value: unknown): string[] {
  const patterns: unknown = typeof value === 'string' ? [value] : (value ?? []);
  if (Array.isArray(patterns) && patterns.every((pattern) => typeof pattern === 'string')) return [...patterns];
  const wrong = Array.isArray(patterns)
    ? `an array with ${kindOf(patterns.find((item) => typeof item !== 'string'))}`
    : kindOf(value);
  throw optionError(TypeError, option, `must be a string or an array of strings, not ${wrong}`);
}

/** No name has `..`, and those of files to archive have lost theirs. */
const plainPartsOf = (pattern: string): string[] => partsOf(pattern).filter((part) => part !== '..');

export async function globTest(pattern: string): Promise<Test> {
  const { default: picomatch } = await import('picomatch');
  // These would be a regular expression's groups, and picomatch's quotes.
  const glob = plainPartsOf(pattern)
    .join('/')
    .replace(/\\.|[()|"]/gs, (found) => (found.length > 1 ? found : `\\${found}`));
  if (!isAnchored(pattern)) {
    const matches = picomatch(glob, GLOB_OPTIONS);
    return (parts) => parts.some((part) => matches(part));
  }
  const matches = picomatch([glob, `${glob}/**`], GLOB_OPTIONS);
  return (parts) => parts.length > 0 && matches(parts.join('/'));
}

/** Values by path, which are found in the time of the name, however many there are. */
export class PathTree<Value> {
  private readonly values: Value[] = [];
  private readonly children = new Map<string, PathTree<Value>>();

  add(parts: readonly string[], value: Value): void {
    const childOf = (tree: PathTree<Value>, part: string): PathTree<Value> =>
      tree.children.get(part) ?? tree.children.set(part, new PathTree()).get(part)!;
    parts.reduce(childOf, this).values.push(value);
  }

  /** Those of the name itself, and of the folders above it. */
  along(parts: readonly string[]): Value[] {
    const found = [...this.values];
    let { children } = this;
    for (const part of parts) {
      const child = children.get(part);
      if (!child) break;
      for (const value of child.values) found.push(value);
      ({ children } = child);
    }
    return found;
  }
}

/** The folder that all matches of a pattern lie in. */
export function fixedPartsOf(pattern: string): string[] {
  const parts = isAnchored(pattern) ? plainPartsOf(pattern) : [];
  const end = parts.findIndex(mayBeGlob);
  return end < 0 ? parts : parts.slice(0, end);
}

export async function excluderOf(patterns: readonly string[]): Promise<Test> {
  /** Plain names, at any depth. */
  const names = new Set<string>();
  const tests = new PathTree<Test>();
  for (const pattern of patterns) {
    const parts = plainPartsOf(pattern);
    if (parts.length === 0) throw optionError(RangeError, 'exclude', `must match a name, which '${pattern}' cannot`);
    if (mayBeGlob(pattern)) tests.add(fixedPartsOf(pattern), await globTest(pattern));
    // As in a shell, a name such as "[id].js" also matches itself.
    if (isAnchored(pattern)) tests.add(parts, () => true);
    else names.add(parts[0]);
  }
  return (parts) => parts.some((part) => names.has(part)) || tests.along(parts).some((test) => test(parts));
}
