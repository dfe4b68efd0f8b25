/** Files that a signal or an exit removes. */
import { rmSync } from 'node:fs';
import { onDisk, pathIn } from './names.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

const PREFIX = `.lz-${process.pid}-${Math.random().toString(36).slice(2)}`;

const inUse = new Set<string>();
let count = 0;

function removeAll(): void {
  for (const path of inUse) rmSync(onDisk(path), { force: true });
}

function onSignal(signal: NodeJS.Signals): void {
  removeAll();
  for (const other of SIGNALS) process.off(other, onSignal);
  if (process.stderr.isTTY) process.stderr.write('\n');
  // Dying of the signal tells a calling shell to stop too.
  process.kill(process.pid, signal);
}

/** A path for a new file. The listeners stay from the first on, since a signal that came between two would be lost. */
export function takeTemporary(folder: string): string {
  if (process.listenerCount('exit', removeAll) === 0) {
    for (const signal of SIGNALS) process.on(signal, onSignal);
    process.on('exit', removeAll);
  }
  const path = pathIn(folder, `${PREFIX}${count++}.tmp`);
  inUse.add(path);
  return path;
}

/** Says that nothing is at the path any more. */
export const releaseTemporary = (path: string): void => void inUse.delete(path);

/** Whether a file of this name is one of this process's. */
export const isTemporary = (name: string): boolean => name.startsWith(PREFIX);
