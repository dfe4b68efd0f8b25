import { lstatSync, statSync, type Stats } from 'node:fs';
import { onDisk } from './names.js';

/**
 * When a file was changed, in milliseconds, and never in a later second than the true one. Node rounds `mtime` to the
 * nearest millisecond, and `mtimeMs` to the nearest double.
 */
export function modifiedAt(path: string, stats: Stats): number {
  const { mtimeMs } = stats;
  if (1000 * Math.ceil(mtimeMs / 1000) - mtimeMs > 0.001) return mtimeMs;
  const { mtimeNs } = (stats.isSymbolicLink() ? lstatSync : statSync)(onDisk(path), { bigint: true });
  return Math.min(mtimeMs, Number(mtimeNs / 1000n) / 1000);
}

export const mtimeOf = (path: string, stats: Stats): Date => new Date(Math.floor(modifiedAt(path, stats)));
