import { Bell } from './bell.js';
import { Crew, type Handler } from './crew.js';
import { Feeder } from './feeder.js';
import type { Platform, WorkerModule } from './platform.js';
import { TaskQueue } from './task-queue.js';
import { checkThreadOptions, type ThreadOptions } from './thread-options.js';

/** What a pool's workers run, and when they are worth starting. */
export interface PoolSetup<Task, Result> extends WorkerModule {
  /** What the workers do, for when the calling thread must. */
  readonly handler: Handler<Task, Result>;
  /** A task's work, as a part of what makes it worth starting workers. None starts until the tasks add up to over 1. */
  weigh(task: Task): number;
}

/** The workers of one module, which all calls of `map` share. */
export interface Pool<Task, Result> {
  /**
   * Runs tasks, and gives each with its result in the order of the tasks. It takes tasks only a few ahead of what has
   * been read. An error of `tasks` comes after the results before it; an abort or a worker's failure comes at once.
   * @example
   * for await (const [task, result] of pool.map(tasks, { threads: 4 })) console.log(task, result);
   */
  map<T extends Task>(tasks: AsyncIterable<T>, options?: ThreadOptions): AsyncGenerator<[T, Result]>;
}

/** While the tasks are too few for workers, the next is awaited this long before the calling thread starts on them. */
const PATIENCE_MS = 50;

/** Waits for any change. If none comes in time, a first task that is held goes to the calling thread. */
async function waitForChange<Task, Result>(queue: TaskQueue<Task, Result>, bell: Bell): Promise<void> {
  const { first } = queue;
  if (first?.state !== 'held') return bell.wait();
  const patience = setTimeout(() => {
    if (first.state === 'held') queue.keepLocal(first);
  }, PATIENCE_MS);
  await bell.wait();
  clearTimeout(patience);
}

/** Each round takes one step, chosen by the first task alone. However it ends, the tasks and their source are let go. */
async function* mapInOrder<Task, Result>(
  platform: Platform,
  setup: PoolSetup<Task, Result>,
  crew: Crew<Task, Result>,
  tasks: AsyncIterable<Task>,
  { threads = platform.cores(), signal }: ThreadOptions,
): AsyncGenerator<[Task, Result]> {
  const bell = new Bell();
  const queue = new TaskQueue(crew, threads, bell);
  const feeder = new Feeder(tasks[Symbol.asyncIterator](), queue, (task) => setup.weigh(task), bell);
  const abort = (): void => queue.fail(signal!.reason);

  signal?.throwIfAborted();
  signal?.addEventListener('abort', abort);
  try {
    while (!queue.failure) {
      feeder.resume();
      const { first } = queue;
      if (first?.state === 'done') {
        queue.removeFirst();
        // Workers go on while the caller uses the result. One thread has nothing to gain from a task taken early.
        if (threads > 1) feeder.resume();
        yield [first.task, first.result!];
      } else if (first?.state === 'held' && feeder.end) {
        queue.keepLocal(first);
      } else if (first?.state === 'local') {
        queue.finish(first, await setup.handler(first.task));
        await platform.breathe();
      } else if (!first && feeder.end) {
        if ('error' in feeder.end) throw feeder.end.error;
        return;
      } else {
        await waitForChange(queue, bell);
      }
    }
    throw queue.failure.error;
  } finally {
    signal?.removeEventListener('abort', abort);
    queue.withdrawAll();
    feeder.close();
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
