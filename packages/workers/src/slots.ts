/**
 * Memory for tasks and their results, which is used again and again.
 *
 * Copying bytes into messages leaves garbage in both threads faster than it is collected, and transferring a buffer
 * makes V8 check every later use of any typed array in that thread. So where there is `SharedArrayBuffer`, a task's
 * bytes go at the start of a slot and its result behind them. Elsewhere, and for what does not fit, bytes are copied.
 *
 * A slot belongs to its task's stream, and then waits for another task as long as an idle worker does.
 */
import { whenIdle, type IdleTimer } from './idle.js';

/** The system gives only the pages that are used. */
const SLOT_LENGTH = 9 << 20;

/** Shorter tasks are just copied. */
const MIN_SHARED = 1 << 14;

const MAX_FREE_SLOTS = 64;

/** Oldest first. The newest is taken, so that what a burst of work has left expires even while a trickle goes on. */
const FREE_SLOTS: { slot: SharedArrayBuffer; expiry: IdleTimer }[] = [];

const isSlot = (buffer: ArrayBufferLike): buffer is SharedArrayBuffer =>
  typeof SharedArrayBuffer === 'function' && buffer instanceof SharedArrayBuffer && buffer.byteLength === SLOT_LENGTH;

function takeSlot(): SharedArrayBuffer {
  const free = FREE_SLOTS.pop();
  if (!free) return new SharedArrayBuffer(SLOT_LENGTH);
  clearTimeout(free.expiry);
  return free.slot;
}

/** All slots wait equally long, so the one whose time is up is the oldest. */
function dropOldestSlot(): void {
  FREE_SLOTS.shift();
}

/**
 * A copy of `bytes`, to put in a task.
 * @example
 * const task = { bytes: lend(block) };
 */
export function lend(bytes: Uint8Array): Uint8Array {
  if (typeof SharedArrayBuffer !== 'function' || bytes.length < MIN_SHARED || bytes.length > SLOT_LENGTH)
    return bytes.slice();
  const lent = new Uint8Array(takeSlot(), 0, bytes.length);
  lent.set(bytes);
  return lent;
}

/**
 * In a handler: a copy of `result`, to put in the answer to the task that has `lent`.
 * @example
 * serve(({ bytes }) => answerIn(bytes, encode(bytes)));
 */
export function answerIn(lent: Uint8Array, result: Uint8Array): Uint8Array {
  // Shared memory is copied by words only if both sides are aligned.
  const start = (lent.length + 7) & ~7;
  if (!isSlot(lent.buffer) || start + result.length > SLOT_LENGTH) return result.slice();
  const answer = new Uint8Array(lent.buffer, start, result.length);
  answer.set(result);
  return answer;
}

/**
 * Says that neither `lent` nor its answer is needed any more. Never for a task that may still be running.
 * @example
 * reclaim(task.bytes);
 */
export function reclaim(lent: Uint8Array): void {
  if (!isSlot(lent.buffer) || FREE_SLOTS.length >= MAX_FREE_SLOTS) return;
  FREE_SLOTS.push({ slot: lent.buffer, expiry: whenIdle(dropOldestSlot) });
}
