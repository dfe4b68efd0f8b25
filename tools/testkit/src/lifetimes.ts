/** For tests of asynchronous calls. */
import { Readable } from 'node:stream';

/** Whether the event loop got a turn while `work` ran. The work must be enough for a tenth of a second. */
export async function letsTimersRun(work: () => Promise<unknown>): Promise<boolean> {
  let ticks = 0;
  const timer = setInterval(() => ticks++, 1);
  try {
    await work();
  } finally {
    clearInterval(timer);
  }
  return ticks > 0;
}

export interface WatchedSource {
  source: AsyncIterable<Uint8Array> | ReadableStream<Uint8Array>;
  isClosed(): boolean;
}

/** A source of each kind that gives these bytes and then waits for ever. */
export function hangingSources(bytes: Uint8Array): WatchedSource[] {
  const node = new Readable({ read(): void {} });
  node.push(bytes);
  let [cancelled, returned, given] = [false, false, false];
  const web = new ReadableStream<Uint8Array>({
    start: (controller) => controller.enqueue(bytes),
    cancel: () => void (cancelled = true),
  });
  const iterator: AsyncIterableIterator<Uint8Array> = {
    [Symbol.asyncIterator]: () => iterator,
    next: () => (given ? new Promise(() => {}) : ((given = true), Promise.resolve({ value: bytes }))),
    return: () => ((returned = true), Promise.resolve({ done: true, value: undefined })),
  };
  return [
    { source: node, isClosed: () => node.destroyed },
    { source: web, isClosed: () => cancelled },
    { source: iterator, isClosed: () => returned },
  ];
}
