/** Work that is done only when it is out of date, and is announced on standard error when it runs. */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './programs.js';

/** In `node_modules`, so that removing that starts everything afresh. */
const STAMPS = join(ROOT, 'node_modules', '.lz-stamps');
const LOCK = join(STAMPS, 'lock');
const LOCK_POLL_MS = 200;

/**
 * @typedef {object} Step
 * @property {string} name Of its stamp.
 * @property {string} doing What the user is told.
 * @property {() => string} inputs A digest of what it reads.
 * @property {() => string} [outputs] A digest of what it writes.
 * @property {() => void} run
 */

/** @param {string} line */
const say = (line) => process.stderr.write(`${line}\n`);

/** @param {string} path */
function readIfThere(path) {
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    if (error.code === 'ENOENT') return undefined;
    throw error;
  }
}

/** @param {number} pid */
function isRunning(pid) {
  try {
    // Signal 0 only asks.
    return pid !== process.pid && process.kill(pid, 0);
  } catch {
    return false;
  }
}

/** @returns {boolean} Whether this process now has the lock. */
function tryLock() {
  mkdirSync(STAMPS, { recursive: true });
  const owner = readIfThere(LOCK);
  if (owner && !isRunning(Number(owner))) rmSync(LOCK, { force: true });
  try {
    writeFileSync(LOCK, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    if (error.code === 'EEXIST') return false;
    throw error;
  }
}

/** Both ends of a pipe may find the same step out of date, and one would remove the files that the other runs. */
function lock() {
  if (tryLock()) return;
  say(`Waiting for another install or build, which holds ${LOCK}…`);
  const sleeper = new Int32Array(new SharedArrayBuffer(4));
  while (!tryLock()) Atomics.wait(sleeper, 0, 0, LOCK_POLL_MS);
}

/** @param {Step} step */
export function ensure({ name, doing, inputs, outputs = () => '', run }) {
  const stamp = join(STAMPS, name);
  const isUpToDate = () => readIfThere(stamp) === inputs() + outputs();
  if (isUpToDate()) return;
  lock();
  try {
    if (isUpToDate()) return;
    // Taken first, so that an edit during the work is not counted as done.
    const inputsBefore = inputs();
    const start = Date.now();
    rmSync(stamp, { force: true });
    say(`${doing}…`);
    run();
    say(`  done in ${Math.round((Date.now() - start) / 1000)} s`);
    mkdirSync(STAMPS, { recursive: true });
    writeFileSync(stamp, inputsBefore + outputs());
  } finally {
    rmSync(LOCK, { force: true });
  }
}
