/**
 * Memory for tasks and their results, which is used again and again.
 *
 * Copying bytes into messages leaves garbage in both threads faster than it is collected, and transferring a buffer
 * makes V8 check every later use of any typed array in that thread. So where there is `SharedArrayBuffer`, a task's
 * bytes go at the start of a slot and its result behind them. Elsewhere, and for what does not fit, bytes are copied.
 *
 * A slot belongs to its task's stream, and then waits for another task as long as an idle worker does. It must come back
 * however the stream ends: shared memory starts no garbage collection, so slots that are merely dropped pile up.
 */
import { whenIdle, type IdleTimer } from './idle.js';

/**
 * A slot is this long, or a power of two times as long. The system gives only the pages that are used, but a limit on a
 * process's memory counts them all, and hundreds of light tasks may be held at once.
 */
const MIN_SLOT_LENGTH = 9 << 12;

/** The slot of a task whose answer may have any length. */
const FULL_SLOT_LENGTH = MIN_SLOT_LENGTH << 8;

/** Shorter tasks are just copied. */
const MIN_SHARED = 1 << 14;

/** Of all free slots together. */
const MAX_FREE_LENGTH = 64 * FULL_SLOT_LENGTH;

/** Oldest first. The newest is taken, so that what a burst of work has left expires even while a trickle goes on. */
const FREE_SLOTS: { slot: SharedArrayBuffer; expiry: IdleTimer }[] = [];

/** By the array that `lend` has returned. Its slot is free once it has been reclaimed and has no pin. */
const LOANS = /* @__PURE__ */ new WeakMap<Uint8Array, { pins: number; isReclaimed: boolean }>();

const DROP_LISTENERS = /* @__PURE__ */ new Set<(slot: SharedArrayBuffer) => void>();

const isSlot = (buffer: ArrayBufferLike): buffer is SharedArrayBuffer =>
  typeof SharedArrayBuffer === 'function' &&
  buffer instanceof SharedArrayBuffer &&
  buffer.byteLength % MIN_SLOT_LENGTH === 0;

function takeSlot(needed: number): SharedArrayBuffer {
  let length = MIN_SLOT_LENGTH;
  while (length < needed) length *= 2;
  const index = FREE_SLOTS.map(({ slot }) => slot.byteLength >= length).lastIndexOf(true);
  if (index < 0) return new SharedArrayBuffer(length);
  const [free] = FREE_SLOTS.splice(index, 1);
  clearTimeout(free.expiry);
  return free.slot;
}

/** Shared memory is copied by words only if both sides are aligned. */
const answerStart = (taskLength: number): number => Math.ceil(taskLength / 8) * 8;

/** Calls `listener` for each slot that will not be used again. @returns How to stop listening. */
export function onSlotDropped(listener: (slot: SharedArrayBuffer) => void): () => void {
  DROP_LISTENERS.add(listener);
  return () => DROP_LISTENERS.delete(listener);
}

function dropSlot(slot: SharedArrayBuffer): void {
  for (const listener of DROP_LISTENERS) listener(slot);
}

/** All slots wait equally long, so the one whose time is up is the oldest. */
function dropOldestSlot(): void {
  const oldest = FREE_SLOTS.shift();
  if (oldest) dropSlot(oldest.slot);
}

function freeSlot(slot: SharedArrayBuffer): void {
  if (FREE_SLOTS.reduce((sum, free) => sum + free.slot.byteLength, 0) >= MAX_FREE_LENGTH) dropSlot(slot);
  else FREE_SLOTS.push({ slot, expiry: whenIdle(dropOldestSlot) });
}

/**
 * A copy of `bytes`, to put in a task.
 * @example
 * const task = { bytes: lend(block) };
 */
export function lend(bytes: Uint8Array): Uint8Array {
  return lendFor(bytes, Infinity);
}

/** As `lend`, for a task whose answer is likely to fit in `room` bytes. One that does not is copied. */
export function lendFor(bytes: Uint8Array, room: number): Uint8Array {
  const { length } = bytes;
  if (typeof SharedArrayBuffer !== 'function' || length < MIN_SHARED || length > FULL_SLOT_LENGTH) return bytes.slice();
  const lent = lendWithRoom(length, Math.min(room, FULL_SLOT_LENGTH - answerStart(length)));
  lent.set(bytes);
  return lent;
}

/** Memory for a task's `length` bytes, which the caller fills in, with `room` behind them for an answer of any size. */
export function lendWithRoom(length: number, room: number): Uint8Array {
  if (typeof SharedArrayBuffer !== 'function' || length + room < MIN_SHARED) return new Uint8Array(length);
  return new Uint8Array(takeSlot(answerStart(length) + room), 0, length);
}

/** In a handler: `length` bytes to write the answer in, to the task that has `lent`. */
export function roomBehind(lent: Uint8Array, length: number): Uint8Array {
  const start = answerStart(lent.length);
  const fits = isSlot(lent.buffer) && start + length <= lent.buffer.byteLength;
  return fits ? new Uint8Array(lent.buffer, start, length) : new Uint8Array(length);
}

/**
 * In a handler: a copy of `result`, to put in the answer to the task that has `lent`.
 * @example
 * serve(({ bytes }) => answerIn(bytes, encode(bytes)));
 */
export function answerIn(lent: Uint8Array, result: Uint8Array): Uint8Array {
  const answer = roomBehind(lent, result.length);
  answer.set(result);
  return answer;
}

/**
 * Says that neither `lent` nor its answer is needed any more. Never for a task that may still be running, unless its
 * pool has `lentTo`. A second call does nothing.
 * @example
 * reclaim(task.bytes);
 */
export function reclaim(lent: Uint8Array): void {
  const loan = LOANS.get(lent) ?? { pins: 0, isReclaimed: false };
  if (!isSlot(lent.buffer) || loan.isReclaimed) return;
  loan.isReclaimed = true;
  LOANS.set(lent, loan);
  if (loan.pins === 0) freeSlot(lent.buffer);
}

/**
 * Keeps a slot from other tasks while a handler may read or write it, even if it is reclaimed meanwhile.
 * @returns What to call, once, when the handler has ended.
 */
export function pin(lent: Uint8Array | undefined): () => void {
  if (!lent || !isSlot(lent.buffer)) return () => {};
  const slot = lent.buffer;
  const loan = LOANS.get(lent) ?? { pins: 0, isReclaimed: false };
  loan.pins++;
  LOANS.set(lent, loan);
  return () => {
    if (--loan.pins === 0 && loan.isReclaimed) freeSlot(slot);
  };
}
