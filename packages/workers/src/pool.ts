import { resolveOptions } from '@lz/core/internal';
import { Crew, type Handler } from './crew.js';
import type { Platform, WorkerModule } from './platform.js';

export interface ThreadOptions {
  /** How many threads may work at once. With 1, the calling thread does the work. Default: all cores. */
  threads?: number;
  /** Aborting rejects with the signal's reason. */
  signal?: AbortSignal;
}

export interface PoolSetup<Task, Result> extends WorkerModule {
  /** What the workers do, for when the calling thread must. */
  readonly handler: Handler<Task, Result>;
  /** A task's work, as a part of what makes it worth starting workers. None starts until the tasks add up to over 1. */
  weigh(task: Task): number;
}

export interface Pool<Task, Result> {
  /**
   * Runs tasks, and gives each with its result in the order of the tasks. It takes tasks only a few ahead of what has
   * been read. An error of `tasks` comes after the results before it; an abort or a worker's failure comes at once.
   */
  map<T extends Task>(tasks: AsyncIterable<T>, options?: ThreadOptions): AsyncGenerator<[T, Result]>;
}

const THREADS = { threads: { type: 'integer', min: 1, max: 1024 } } as const;

/** While the tasks are too few for workers, the next is awaited this long before the calling thread starts on them. */
const PATIENCE_MS = 50;

/** @throws TypeError or RangeError */
export function checkThreadOptions(options: ThreadOptions | undefined): void {
  resolveOptions(THREADS, options);
  const signal: unknown = options?.signal;
  if (signal !== undefined && typeof (signal as AbortSignal | null)?.addEventListener !== 'function') {
    throw new TypeError('signal must be an AbortSignal');
  }
}

interface Entry<Task, Result> {
  readonly task: Task;
  state: 'held' | 'local' | 'running' | 'done';
  result?: Result;
  withdraw?: () => void;
}

async function* mapInOrder<Task, Result>(
  platform: Platform,
  setup: PoolSetup<Task, Result>,
  crew: Crew<Task, Result>,
  tasks: AsyncIterable<Task>,
  { threads = platform.cores(), signal }: ThreadOptions,
): AsyncGenerator<[Task, Result]> {
  const source = tasks[Symbol.asyncIterator]();
  const queue: Entry<Task, Result>[] = [];
  let weight = 0;
  let pulling = false;
  let ended: { error?: unknown } | undefined;
  let failure: { error: unknown } | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  // One waker for every event: racing promises would pile handlers on those that stay pending.
  let wake = (): void => {};

  const fail = (error: unknown): void => {
    failure ??= { error };
    wake();
  };
  const abort = (): void => fail(signal!.reason);
  const settle = (entry: Entry<Task, Result>, state: 'local' | 'done', result?: Result): void => {
    Object.assign(entry, { state, result });
    wake();
  };
  const start = (entry: Entry<Task, Result>): void => {
    entry.state = 'running';
    const resolve = (result: Result): void => settle(entry, 'done', result);
    entry.withdraw = crew.assign(
      { task: entry.task, resolve, reject: fail, giveBack: () => settle(entry, 'local') },
      threads,
    );
  };
  // Each worker has a task waiting behind its present one, and one result may wait for its turn.
  const hasRoom = (): boolean => (threads === 1 ? queue.length === 0 : weight <= 1 || queue.length <= 2 * threads);
  const pull = async (): Promise<void> => {
    pulling = true;
    try {
      while (!ended && hasRoom()) {
        const next = await source.next();
        if (next.done || ended) break;
        queue.push({ task: next.value, state: threads === 1 ? 'local' : 'held' });
        weight += setup.weigh(next.value);
        if (weight > 1) for (const entry of queue) if (entry.state === 'held') start(entry);
        wake();
        if (!hasRoom()) return;
      }
      ended ??= {};
    } catch (error) {
      ended = { error };
    } finally {
      pulling = false;
      wake();
    }
  };

  signal?.throwIfAborted();
  signal?.addEventListener('abort', abort);
  try {
    for (;;) {
      if (failure) throw failure.error;
      if (!pulling && !ended && hasRoom()) void pull();
      const head = queue[0] as Entry<Task, Result> | undefined;
      if (head?.state === 'done') {
        queue.shift();
        if (threads > 1 && !pulling && !ended && hasRoom()) void pull();
        yield [head.task, head.result!];
      } else if (head?.state === 'local' || (head?.state === 'held' && ended)) {
        head.state = 'running';
        settle(head, 'done', await setup.handler(head.task));
        await platform.breathe();
      } else if (!head && ended) {
        if ('error' in ended) throw ended.error;
        return;
      } else {
        if (head?.state === 'held')
          timer = setTimeout(() => head.state === 'held' && settle(head, 'local'), PATIENCE_MS);
        await new Promise<void>((resolve) => (wake = resolve));
        clearTimeout(timer);
      }
    }
  } finally {
    ended ??= {};
    signal?.removeEventListener('abort', abort);
    for (const entry of queue) entry.withdraw?.();
    // Not awaited: the source may be waiting for input that never comes.
    source.return?.().catch(() => {});
  }
}

export function createPoolOn<Task, Result>(platform: Platform, setup: PoolSetup<Task, Result>): Pool<Task, Result> {
  const crew = new Crew<Task, Result>(platform, setup);
  return {
    map<T extends Task>(tasks: AsyncIterable<T>, options?: ThreadOptions): AsyncGenerator<[T, Result]> {
      checkThreadOptions(options);
      return mapInOrder(platform, setup, crew, tasks, options ?? {}) as AsyncGenerator<[T, Result]>;
    },
  };
}
