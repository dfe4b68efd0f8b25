/** Hidden files and folders that are removed if the process exits. */
import { rmSync } from 'node:fs';
import { succeeds } from './errors.js';
import { onDisk, pathIn } from './names.js';

const PREFIX = `.lz-${process.pid}-${Math.random().toString(36).slice(2)}`;

const TAKEN = { paths: new Set<string>(), count: 0 };

/** A library leaves signals to its program, which may call this when it gets one. */
export function removeTemporaries(): void {
  for (const path of TAKEN.paths) succeeds(() => rmSync(onDisk(path), { force: true, recursive: true }));
}

/** A path for a new file or folder. */
export function takeTemporary(folder: string): string {
  const path = pathIn(folder, `${PREFIX}${TAKEN.count++}.tmp`);
  if (TAKEN.paths.add(path).size === 1) process.on('exit', removeTemporaries);
  return path;
}

/** Says that nothing is at the path any more. */
export function releaseTemporary(path: string): void {
  if (TAKEN.paths.delete(path) && TAKEN.paths.size === 0) process.off('exit', removeTemporaries);
}

/** Whether a file of this name is one of this process's. */
export const isTemporary = (name: string): boolean => name.startsWith(PREFIX);
