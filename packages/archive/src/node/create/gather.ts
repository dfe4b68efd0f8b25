/** Finds the files that go into an archive, and names them. */
import { lstatSync, type Stats } from 'node:fs';
import { dirname, isAbsolute, normalize, parse } from 'node:path';
import { LzError } from '@lz/core/internal';
import { realPathOf } from '../files/descriptors.js';
import { childPath, namesIn, onDisk, pathIn } from '../files/names.js';
import { isSameFile } from '../files/stats.js';
import { isTemporary } from '../files/temporary.js';
import { MAX_DEPTH, partsOf, tooDeep } from '../paths.js';
import { PathTree, type Test } from '../patterns.js';

export interface Found {
  path: string;
  name: string;
  stats: Stats;
  /** A folder with nothing in it. */
  isEmpty?: boolean;
}

export interface Own {
  /** The archive that is replaced, or written to. It is not put into itself. */
  own: Stats | undefined;
  /** Its real path, if it is replaced. Its other hard links then keep the old data, and are files like any other. */
  ownPath?: string;
}

export interface Gathering extends Own {
  cwd: string;
  /** Names that come first, in this order. */
  leadingNames: readonly string[];
  isExcluded: Test | undefined;
  onFailure(path: string, error: unknown): void;
}

/** A path to look at, and its name. */
interface Pending {
  path: string;
  parts: string[];
}

/** Names are relative and never climb. */
function pendingOf(path: string, { cwd }: Gathering): Pending {
  const normal = normalize(path);
  const parts = partsOf(normal.slice(parse(normal).root.length)).filter((part) => part !== '..');
  return { path: cwd === '.' || isAbsolute(path) ? path : pathIn(cwd, path), parts };
}

const isOwn = (path: string, stats: Stats, { own, ownPath }: Own): boolean =>
  !!own && isSameFile(stats, own) && (ownPath === undefined || stats.nlink === 1 || realPathOf(path) === ownPath);

/** Which of the paths is that file itself, and is not excluded. Links are not followed. */
export function pathNaming(file: Stats, paths: string[], gathering: Gathering): string | undefined {
  return paths.find((given) => {
    const { path, parts } = pendingOf(given, gathering);
    try {
      const stats = lstatSync(onDisk(path));
      const isIt = file === gathering.own ? isOwn(path, stats, gathering) : isSameFile(stats, file);
      return isIt && !gathering.isExcluded?.(parts, false);
    } catch {
      // Gathering it will say what is wrong.
      return false;
    }
  });
}

/** For a stack: the first comes last. */
function inReverseOrder(siblings: Pending[], { leadingNames }: Gathering): Pending[] {
  const rankOf = ({ parts }: Pending): number => {
    const rank = leadingNames.indexOf(parts.join('/'));
    return rank < 0 ? leadingNames.length : rank;
  };
  return (leadingNames.length > 0 ? siblings.sort((a, b) => rankOf(a) - rankOf(b)) : siblings).reverse();
}

/** @returns Undefined for what is left out. The paths in a folder go on the stack. */
function look({ path, parts }: Pending, stack: Pending[], gathering: Gathering): Found | undefined {
  if (gathering.isExcluded?.(parts, false) || isTemporary(parts.at(-1) ?? '')) return undefined;
  if (parts.length > MAX_DEPTH) throw tooDeep();
  const stats = lstatSync(onDisk(path));
  if (isOwn(path, stats, gathering)) return undefined;
  const name = parts.join('/');
  if (!stats.isDirectory()) return { path, name, stats };
  if (gathering.isExcluded?.(parts, true)) return undefined;
  const children = namesIn(path).map((child) => ({ path: childPath(path, child), parts: [...parts, child] }));
  for (const child of inReverseOrder(children, gathering)) stack.push(child);
  return name ? { path, name, stats, isEmpty: children.length === 0 } : undefined;
}

/** Links are not followed. */
function* find(tops: Pending[], gathering: Gathering): Generator<Found> {
  const stack = inReverseOrder(tops, gathering);
  for (let pending; (pending = stack.pop());) {
    let found;
    try {
      found = look(pending, stack, gathering);
    } catch (error) {
      gathering.onFailure(pending.path, error);
    }
    if (found) yield found;
  }
}

/** Whether one's name is another's, or lies under it. */
function overlap(tops: Pending[]): boolean {
  const tree = new PathTree<Pending>();
  for (const top of tops) tree.add(top.parts, top);
  return tops.some(({ parts }) => tree.along(parts).length > 1);
}

/** Paths as `find` prints them name every folder and all that is in it. A path that its folder's walk will reach is dropped. */
function withoutRepeats(tops: Pending[]): Pending[] {
  const keyOf = (path: string): string => partsOf(path).join('/') + (isAbsolute(path) ? '/' : '');
  const byPath = new Map(tops.map((top) => [keyOf(top.path), top]));
  // "link" and "link/" have one key, and are different files.
  const spellings = new Map(tops.map((top) => [top.path, top]));
  const isReached = ({ path, parts }: Pending): boolean => {
    const folder = byPath.get(keyOf(dirname(path)));
    if (folder?.parts.length !== parts.length - 1 || path.includes('..') || /[\\/]\.?$/.test(path)) return false;
    try {
      return lstatSync(onDisk(folder.path)).isDirectory() && lstatSync(onDisk(path)) !== undefined;
    } catch {
      // Gathering it will say what is wrong.
      return false;
    }
  };
  return [...spellings.values()].filter((top) => !isReached(top));
}

/** Of two files that could not both be extracted, one is reported and left out. */
function withoutCollisions(files: Iterable<Found>, gathering: Gathering): Found[] {
  const collide = ({ path }: Found, reason: string): void =>
    gathering.onFailure(path, new LzError('LZ_EXISTS', reason, 0));
  const byName = new Map<string, Found>();
  const nonFolders = new PathTree<Found>();
  for (const file of files) {
    const earlier = byName.get(file.name);
    if (!earlier) byName.set(file.name, file);
    else if (!isSameFile(earlier.stats, file.stats) && !(earlier.stats.isDirectory() && file.stats.isDirectory()))
      collide(file, `has the same name as ${earlier.path}`);
    if (!earlier && !file.stats.isDirectory()) nonFolders.add(file.name.split('/'), file);
  }
  return [...byName.values()].filter((file) => {
    const [obstacle] = nonFolders.along(file.name.split('/').slice(0, -1));
    if (obstacle) collide(file, `needs a folder with the name of ${obstacle.path}`);
    return !obstacle;
  });
}

/** In a fixed order. They are found as they are wanted, and held only where names could collide. */
export function* gather(paths: string[], gathering: Gathering): Generator<Found> {
  const given = paths.map((path) => pendingOf(path, gathering));
  const tops = overlap(given) ? withoutRepeats(given) : given;
  const mayCollide = overlap(tops);
  yield* mayCollide ? withoutCollisions(find(tops, gathering), gathering) : find(tops, gathering);
}
