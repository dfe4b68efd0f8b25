/** Globs, and the `exclude` option. A pattern that matches a folder matches all that is under it. */
import { kindOf, optionError } from '@lz/core/internal';
import { GlobSet, withoutBraces } from './globs.js';
import { MAX_DEPTH, MAX_PATH_LENGTH, partsOf } from './paths.js';

/** Tests a name, as its parts. */
export type Test = (parts: readonly string[], isFolder: boolean) => boolean;

export const mayBeGlob = (word: string): boolean => /[*?[{\\]/.test(word);

/** A pattern with no slash but at its end matches at any depth, and another from the top. */
const isAnchored = (pattern: string): boolean => /\/[^/]/.test(pattern);

/** The parts of a name. What lies beyond the limits of a path is not looked at. */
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

/** No name has `..`, and those of files to archive have lost theirs in this way. */
function plainPartsOf(pattern: string): string[] {
  const parts = [];
  for (const part of partsOf(pattern)) {
    if (part === '..') parts.pop();
    else parts.push(part);
  }
  return parts;
}

export function addGlob<Value>(globs: GlobSet<Value>, pattern: string, value: Value): void {
  // A part such as "[id].js" also matches itself.
  const forms = new Set([pattern, pattern.replace(/(?<!\\)\[/g, '\\[')]);
  for (const glob of [...forms].flatMap(withoutBraces)) {
    const parts = plainPartsOf(glob);
    if (parts.length > 0) globs.add(isAnchored(glob) ? parts : ['**', ...parts], value, glob.endsWith('/'));
  }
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

export function excluderOf(patterns: readonly string[]): Test {
  /** Plain names, at any depth. */
  const names = new Set<string>();
  const paths = new PathTree<true>();
  const globs = new GlobSet<true>();
  for (const pattern of patterns) {
    const parts = plainPartsOf(pattern);
    if (parts.length === 0) throw optionError(RangeError, 'exclude', `must match a name, which '${pattern}' cannot`);
    if (mayBeGlob(pattern) || pattern.endsWith('/')) addGlob(globs, pattern, true);
    if (pattern.endsWith('/')) continue;
    // As in a shell, a pattern is also a name.
    if (isAnchored(pattern)) paths.add(parts, true);
    else names.add(parts[0]);
  }
  return (parts, isFolder) =>
    parts.some((part) => names.has(part)) || paths.along(parts).length > 0 || globs.along(parts, isFolder).size > 0;
}
