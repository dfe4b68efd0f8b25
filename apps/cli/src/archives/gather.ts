/** Finds the files that go into an archive, and names them. */
import { lstatSync, type Stats } from 'node:fs';
import { normalize, parse } from 'node:path';
import { childrenOf, onDisk } from '../io/names.js';
import { isSameFile } from '../io/source.js';
import { reportFailure } from '../report.js';
import { partsOf } from './paths.js';

export interface Found {
  path: string;
  name: string;
  stats: Stats;
  /** A folder with nothing in it. */
  isEmpty?: boolean;
}

/** Names are relative and never climb. */
function nameFor(path: string): string {
  const normal = normalize(path);
  const parts = partsOf(normal.slice(parse(normal).root.length));
  return parts.filter((part) => part !== '..').join('/');
}

/** Links are not followed. */
function* find(path: string): Generator<Found> {
  try {
    const found: Found = { path, name: nameFor(path), stats: lstatSync(onDisk(path)) };
    if (found.name) yield found;
    if (!found.stats.isDirectory()) return;
    const children = childrenOf(path);
    found.isEmpty = children.length === 0;
    for (const child of children) yield* find(child);
  } catch (error) {
    reportFailure(path, error);
  }
}

/** A file or link whose name is that of a folder above this one. */
function obstacleTo({ name }: Found, byName: Map<string, Found>): Found | undefined {
  for (let end = name.indexOf('/'); end >= 0; end = name.indexOf('/', end + 1)) {
    const above = byName.get(name.slice(0, end));
    if (above && !above.stats.isDirectory()) return above;
  }
  return undefined;
}

/** Of two files that could not both be extracted, one is reported and left out. @param old The archive that is replaced. */
export function gather(paths: string[], old: Stats | undefined): Found[] {
  const byName = new Map<string, Found>();
  for (const file of paths.flatMap((path) => [...find(path)])) {
    const earlier = byName.get(file.name);
    if (old && isSameFile(file.stats, old)) continue;
    if (!earlier) byName.set(file.name, file);
    else if (!isSameFile(earlier.stats, file.stats) && !(earlier.stats.isDirectory() && file.stats.isDirectory()))
      reportFailure(file.path, new Error(`has the same name as ${earlier.path}`));
  }
  return [...byName.values()].filter((file) => {
    const obstacle = obstacleTo(file, byName);
    if (obstacle) reportFailure(file.path, new Error(`needs a folder with the name of ${obstacle.path}`));
    return !obstacle;
  });
}
