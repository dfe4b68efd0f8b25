/** Lets one process at a time replace a file, so that nothing comes between its last look at the file and the rename. */
import { mkdirSync, rmdirSync, type Stats } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { blamingOutput, codeOf, succeeds } from './errors.js';
import { onDisk, pathIn } from './names.js';
import { statsAt } from './stats.js';

/** A lock is held for two calls of the system. One that lasts this long was left by a process that has been killed. */
const STALE_MS = 5000;
const RETRY_MS = 10;

/** Making a folder fails if it is there, on every file system. */
function tryLock(lock: string): boolean {
  try {
    mkdirSync(onDisk(lock));
    return true;
  } catch (error) {
    if (codeOf(error) === 'EEXIST') return false;
    throw error;
  }
}

/** @param old Of the file at `path`. Its number names the lock, since its name may be too long to add to. */
export async function whileLocked(path: string, old: Stats, action: () => void): Promise<void> {
  const lock = pathIn(dirname(path), `.lz-${old.ino}.lock`);
  // The file system's clock may not be ours, so the wait is timed here.
  let holder = { changedAt: NaN, seenAt: 0 };
  while (!blamingOutput(path, () => tryLock(lock))) {
    const changedAt = statsAt(lock)?.ctimeMs ?? NaN;
    if (changedAt !== holder.changedAt) holder = { changedAt, seenAt: Date.now() };
    else if (Date.now() - holder.seenAt > STALE_MS) blamingOutput(path, () => rmdirSync(onDisk(lock)));
    await sleep(RETRY_MS);
  }
  try {
    action();
  } finally {
    succeeds(() => rmdirSync(onDisk(lock)));
  }
}
