/** Finds the files that go into an archive, and names them. */
import { lstatSync, type Stats } from 'node:fs';
import { basename, normalize, parse } from 'node:path';
import { childrenOf, onDisk } from '../io/names.js';
import { isSameFile } from '../io/source.js';
import { isTemporary } from '../io/temporary.js';
import { partsOf } from './paths.js';

export interface Found {
  path: string;
  name: string;
  stats: Stats;
  /** A folder with nothing in it. */
  isEmpty?: boolean;
}

export interface Gathering {
  /** The archive that is replaced, or written to. */
  own: Stats | undefined;
  isExcluded(name: string): boolean;
  onFailure(path: string, error: unknown): void;
}

/** Names are relative and never climb. */
function nameFor(path: string): string {
  const normal = normalize(path);
  const parts = partsOf(normal.slice(parse(normal).root.length));
  return parts.filter((part) => part !== '..').join('/');
}

/** Which of the paths is that file itself, and is not excluded. Links are not followed. */
export function pathNaming(file: Stats, paths: string[], gathering: Gathering): string | undefined {
  return paths.find((path) => {
    try {
      return !gathering.isExcluded(nameFor(path)) && isSameFile(lstatSync(onDisk(path)), file);
    } catch {
      // Gathering it will say what is wrong.
      return false;
    }
  });
}

/** Links are not followed. */
function* find(path: string, gathering: Gathering): Generator<Found> {
  try {
    const name = nameFor(path);
    if (gathering.isExcluded(name) || isTemporary(basename(path))) return;
    const stats = lstatSync(onDisk(path));
    if (gathering.own && isSameFile(stats, gathering.own)) return;
    let children: string[] = [];
    try {
      if (stats.isDirectory()) children = childrenOf(path);
    } catch (error) {
      gathering.onFailure(path, error);
    }
    if (name) yield { path, name, stats, isEmpty: stats.isDirectory() && children.length === 0 };
    for (const child of children) yield* find(child, gathering);
  } catch (error) {
    gathering.onFailure(path, error);
  }
}

/** The names of the folders above a name, from the top down. */
function* namesAbove(name: string): Generator<string> {
  for (let end = name.indexOf('/'); end >= 0; end = name.indexOf('/', end + 1)) yield name.slice(0, end);
}

/** Whether one's name is another's, or lies under it. */
function overlap(paths: string[]): boolean {
  const names = new Set(paths.map(nameFor));
  if (names.size < paths.length || (names.has('') && names.size > 1)) return true;
  return [...names].some((name) => [...namesAbove(name)].some((above) => names.has(above)));
}

/** Of two files that could not both be extracted, one is reported and left out. */
function withoutCollisions(files: Found[], gathering: Gathering): Found[] {
  const byName = new Map<string, Found>();
  for (const file of files) {
    const earlier = byName.get(file.name);
    if (!earlier) byName.set(file.name, file);
    else if (!isSameFile(earlier.stats, file.stats) && !(earlier.stats.isDirectory() && file.stats.isDirectory()))
      gathering.onFailure(file.path, new Error(`has the same name as ${earlier.path}`));
  }
  return [...byName.values()].filter((file) => {
    const above = [...namesAbove(file.name)].map((name) => byName.get(name));
    const obstacle = above.find((other) => other && !other.stats.isDirectory());
    if (obstacle) gathering.onFailure(file.path, new Error(`needs a folder with the name of ${obstacle.path}`));
    return !obstacle;
  });
}

/** In a fixed order. They are found as they are wanted, and held only where names could collide. */
export function* gather(paths: string[], gathering: Gathering): Generator<Found> {
  function* all(): Generator<Found> {
    for (const path of paths) yield* find(path, gathering);
  }
  yield* overlap(paths) ? withoutCollisions([...all()], gathering) : all();
}
