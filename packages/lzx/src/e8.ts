/** The targets of x86 CALL instructions are made absolute before compression, so that calls of one function repeat. */
import { viewOf } from '@lz/core/internal';
import type { StreamSettings } from './options.js';

/** What the encoder claims as the size of the program. Microsoft's uses the same. */
export const TRANSLATION_SIZE = 12_000_000;

const CALL = 0xe8;
/** No call that starts in the last bytes of a frame is translated. */
export const UNTOUCHED_TAIL = 10;
const LAST_TRANSLATED = 1 << 30;

/** Where translation takes a frame to start that is at `offset` in the stream. */
export const positionOf = (offset: number, { e8Restart, resetInterval }: StreamSettings): number =>
  e8Restart && resetInterval > 0 ? offset % resetInterval : offset;

/** Whether a call may start so near the end of these bytes that it matters whether their frame ends there. */
export const hasCallInTail = (bytes: Uint8Array): boolean => bytes.subarray(-UNTOUCHED_TAIL, -1).includes(CALL);

/** Translates in place, or back with `undo`, the frame that starts at the position `offset`. */
export function translateCalls(frame: Uint8Array, offset: number, size: number, undo: boolean): void {
  if (size === 0 || offset >= LAST_TRANSLATED) return;
  const view = viewOf(frame);
  const end = frame.length - UNTOUCHED_TAIL;
  for (let at = 0; (at = findCall(view, at, end)) < end; at += 5) {
    const here = offset + at;
    const target = view.getInt32(at + 1, true);
    if (target < -here || target >= size) continue;
    if (undo) view.setInt32(at + 1, target >= 0 ? target - here : target + size, true);
    else view.setInt32(at + 1, target < size - here ? target + here : target - size, true);
  }
}

/** The first call from `at` on, or a position from `end` on. */
function findCall(view: DataView, at: number, end: number): number {
  for (; at < end; at = (at + 4) | 0) {
    const difference = view.getInt32(at, true) ^ Math.imul(CALL, 0x01010101);
    const flags = (difference - 0x01010101) & ~difference & 0x80808080;
    if (flags !== 0) return at + ((31 - Math.clz32(flags & (0 - flags))) >> 3);
  }
  return at;
}
