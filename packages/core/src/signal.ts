import { optionError } from './error.js';

/** The option of every asynchronous call. */
export interface Abortable {
  /** Aborting stops the work, closes its sources, and rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** @throws TypeError if the option is not a signal. */
export function signalOf(options: Abortable | undefined): AbortSignal | undefined {
  const signal = options?.signal ?? undefined;
  if (signal !== undefined && typeof signal.addEventListener !== 'function')
    throw optionError(TypeError, 'signal', 'must be an AbortSignal');
  return signal;
}

/** Calls share one listener on a signal, since Node warns of a leak from the eleventh on. */
const LISTENERS = /* @__PURE__ */ new WeakMap<AbortSignal, Set<() => void>>();

function tellListeners(this: AbortSignal): void {
  for (const listener of [...LISTENERS.get(this)!]) listener();
}

/** Calls `listener` on abort, at once if that has happened. @returns How to stop listening. */
export function onAbort(signal: AbortSignal | undefined, listener: () => void): () => void {
  if (signal?.aborted) listener();
  if (!signal || signal.aborted) return () => {};
  const listeners = LISTENERS.get(signal) ?? new Set();
  LISTENERS.set(signal, listeners.add(listener));
  signal.addEventListener('abort', tellListeners);
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) signal.removeEventListener('abort', tellListeners);
  };
}
