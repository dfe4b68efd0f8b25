/** Runs one task at a time in a worker. Cancelling ends the worker, which stops even a call that never pauses. */
import type { Tasks } from './tasks.js';

export class Cancelled extends Error {}

let worker: Worker | undefined;
let rejectPending: ((error: Error) => void) | undefined;

export function cancel(): void {
  if (!rejectPending) return;
  worker?.terminate();
  rejectPending(new Cancelled('Cancelled.'));
  worker = rejectPending = undefined;
}

export function inWorker<Name extends keyof Tasks>(
  name: Name,
  ...args: Parameters<Tasks[Name]>
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  const running = (worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }));
  return new Promise((resolve, reject) => {
    rejectPending = reject;
    running.onerror = () => reject(new Error('The worker has stopped.'));
    running.onmessage = ({ data }: MessageEvent<{ result: never; error?: string }>) => {
      rejectPending = undefined;
      if (data.error === undefined) resolve(data.result);
      else reject(new Error(data.error));
    };
    running.postMessage({ name, args });
  });
}
