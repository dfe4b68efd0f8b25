/** Awaiting a promise lets no timer run. Long work must also give the event loop a turn, and this says when. */
import { toBytes } from './bytes.js';

/** A timer can wait for two of these, since a turn may come just after the timers' own. */
const SLICE_MS = 16;

/** A long chunk is worked on in parts of this length, so that even one that makes no output lets timers run. */
export const PART_LENGTH = 1 << 20;

/** Since when the event loop has not turned. It is shared, so that many short calls are paced like one long one. */
const WATCH: { busy: { since: number } | undefined } = { busy: undefined };

/** Calls back in a later task. Browsers delay `setTimeout` by 4 ms, and in a hidden tab by a second. */
export function afterTurn(callback: () => void): void {
  const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => unknown };
  if (setImmediate) return void setImmediate(callback);
  if (typeof MessageChannel !== 'function') return void setTimeout(callback);
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    callback();
  };
  port2.postMessage(0);
}

/**
 * Call it between steps of work, and await what it returns: nothing, unless the event loop has waited long enough.
 */
export function pace(): Promise<void> | undefined {
  const busy = WATCH.busy ?? { since: Date.now() };
  const turned = (): void => {
    if (WATCH.busy === busy) WATCH.busy = undefined;
  };
  if (!WATCH.busy) {
    WATCH.busy = busy;
    afterTurn(turned);
  }
  // The clock may have been set back.
  if (Math.abs(Date.now() - busy.since) < SLICE_MS) return undefined;
  return new Promise<void>(afterTurn).then(turned);
}

/** Bytes or text in parts. Anything else stays whole, for whoever takes it to judge. */
export function* partsOf<Chunk>(chunk: Chunk, length = PART_LENGTH): Generator<Chunk> {
  if (typeof chunk === 'string' && chunk.length > length) {
    for (let pos = 0; pos < chunk.length; pos += length) yield chunk.slice(pos, pos + length) as Chunk;
  } else if (((chunk as Partial<ArrayBuffer> | undefined)?.byteLength ?? 0) > length) {
    const bytes = toBytes(chunk, 'chunk');
    for (let pos = 0; pos < bytes.length; pos += length) yield bytes.subarray(pos, pos + length) as Chunk;
  } else {
    yield chunk;
  }
}
