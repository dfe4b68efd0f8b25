import { kindOf } from '@lz/core/internal';
import { Inlet, Lifetime, afterTurn, isAsyncSequence, isSyncSequence, onAbort, pace } from '@lz/core/internal/async';
import { Bell } from './bell.js';
import { Crew, type Handler } from './crew.js';
import { Feeder } from './feeder.js';
import type { Platform, WorkerModule } from './platform.js';
import type { Scale } from './scale.js';
import { TaskQueue } from './task-queue.js';
import { checkThreadOptions, type ThreadOptions } from './thread-options.js';

/** What a pool's workers run, and when they are worth starting. */
export interface PoolSetup<Task, Result> extends WorkerModule, Scale<Task> {
  /** What the workers do, for when the calling thread must. */
  readonly handler: Handler<Task, Result>;
  /**
   * The calling thread is one of the `threads`: it does tasks while workers start, and whenever it has no result to give.
   * It is for tasks of a millisecond or so, which hold no timer up, and beside which a worker's start is long.
   */
  readonly callerWorks?: boolean;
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
/** While they trickle in, none is held for longer than this. */
const MAX_HELD_MS = 250;

/** Waits for any change. If none comes in time, the tasks that are held go to the calling thread. */
async function waitForChange<Task, Result>(queue: TaskQueue<Task, Result>, bell: Bell): Promise<void> {
  const { first } = queue;
  if (first?.state !== 'held') return bell.wait();
  const left = first.since + MAX_HELD_MS - Date.now();
  if (left <= 0) return queue.keepHeldLocal();
  const patience = setTimeout(() => queue.keepHeldLocal(), Math.min(left, PATIENCE_MS));
  await bell.wait();
  clearTimeout(patience);
}

/** Each round takes one step. However it ends, the tasks and their source are let go. */
async function* mapInOrder<Task, Result>(
  platform: Platform,
  setup: PoolSetup<Task, Result>,
  crew: Crew<Task, Result>,
  tasks: AsyncIterable<Task>,
  { threads = platform.cores(), signal }: ThreadOptions,
): AsyncGenerator<[Task, Result]> {
  const bell = new Bell();
  const queue = new TaskQueue(crew, threads, bell, setup.callerWorks ?? false);
  const feeder = new Feeder(tasks[Symbol.asyncIterator](), queue, setup, bell);
  const stopListening = onAbort(signal, () => queue.fail(signal!.reason));
  try {
    while (!queue.failure) {
      feeder.resume();
      const { first } = queue;
      let spare;
      if (first?.state === 'done') {
        queue.removeFirst();
        // Workers go on while the caller uses the result. One thread has nothing to gain from a task taken early.
        if (threads > 1) feeder.resume();
        yield [first.task, first.result!];
      } else if ((spare = queue.takeSpare())) {
        queue.finish(spare, await setup.handler(spare.task));
        // Workers are heard only when the event loop turns.
        await new Promise<void>(afterTurn);
      } else if (first?.state === 'held' && (feeder.end || !queue.hasRoom)) {
        queue.keepHeldLocal();
      } else if (first?.state === 'local') {
        queue.finish(first, await setup.handler(first.task));
        await pace();
      } else if (!first && feeder.end) {
        if ('error' in feeder.end) throw feeder.end.error;
        return;
      } else {
        await waitForChange(queue, bell);
      }
    }
    throw queue.failure.error;
  } finally {
    stopListening();
    queue.withdrawAll();
    feeder.close();
  }
}

export function createPoolOn<Task, Result>(platform: Platform, setup: PoolSetup<Task, Result>): Pool<Task, Result> {
  const crew = new Crew<Task, Result>(platform, setup);
  return {
    map<T extends Task>(tasks: AsyncIterable<T>, options?: ThreadOptions): AsyncGenerator<[T, Result]> {
      checkThreadOptions(options);
      if (!isAsyncSequence(tasks) && !isSyncSequence(tasks))
        throw new TypeError(`tasks must be a stream, or an iterable or async iterable, not ${kindOf(tasks)}`);
      const lifetime = new Lifetime(options?.signal);
      const source = new Inlet<Task>(tasks, lifetime).read('tasks');
      return lifetime.span(mapInOrder(platform, setup, crew, source, options ?? {})) as AsyncGenerator<[T, Result]>;
    },
  };
}
