/**
 * Memory for tasks and their results, which is used again and again.
 *
 * Copying bytes into messages leaves garbage in both threads faster than it is collected, and transferring a buffer
 * makes V8 check every later use of any typed array in that thread. So where there is `SharedArrayBuffer`, a task's
 * bytes go at the start of a slot and its result behind them. Elsewhere, and for what does not fit, bytes are copied.
 */

/** The system gives only the pages that are used. */
const SLOT_LENGTH = 9 << 20;

/** Shorter tasks are just copied. */
const MIN_SHARED = 1 << 14;

const MAX_FREE_SLOTS = 64;
const FREE_SLOTS: SharedArrayBuffer[] = [];

const isSlot = (buffer: ArrayBufferLike): buffer is SharedArrayBuffer =>
  typeof SharedArrayBuffer === 'function' && buffer instanceof SharedArrayBuffer && buffer.byteLength === SLOT_LENGTH;

/** A copy of `bytes`, to put in a task. */
export function lend(bytes: Uint8Array): Uint8Array {
  if (typeof SharedArrayBuffer !== 'function' || bytes.length < MIN_SHARED || bytes.length > SLOT_LENGTH)
    return bytes.slice();
  const lent = new Uint8Array(FREE_SLOTS.pop() ?? new SharedArrayBuffer(SLOT_LENGTH), 0, bytes.length);
  lent.set(bytes);
  return lent;
}

/** In a handler: a copy of `result`, to put in the answer to the task that has `lent`. */
export function answerIn(lent: Uint8Array, result: Uint8Array): Uint8Array {
  // Shared memory is copied by words only if both sides are aligned.
  const start = (lent.length + 7) & ~7;
  if (!isSlot(lent.buffer) || start + result.length > SLOT_LENGTH) return result.slice();
  const answer = new Uint8Array(lent.buffer, start, result.length);
  answer.set(result);
  return answer;
}

/** Says that neither `lent` nor its answer is needed any more. Never for a task that may still be running. */
export function reclaim(lent: Uint8Array): void {
  if (isSlot(lent.buffer) && FREE_SLOTS.length < MAX_FREE_SLOTS) FREE_SLOTS.push(lent.buffer);
}
