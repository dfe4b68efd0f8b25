import { Lifetime, OwnedSource, isAsyncSequence, isSyncSequence } from '@lz/async/internal';
import { afterTurn, kindOf, pace } from '@lz/core/internal';
import { Wakeup } from './wakeup.js';
import { WorkerGroup, type Handler } from './worker-group.js';
import { Feeder } from './feeder.js';
import { Loans } from './loans.js';
import type { Platform, WorkerModule } from './platform.js';
import type { Scale } from './scale.js';
import { pin } from './slots.js';
import { TaskQueue, type Ticket } from './task-queue.js';
import { checkThreadOptions, type ThreadOptions } from './thread-options.js';
import { spanUntilDropped } from './until-dropped.js';

/** What a pool's workers run, and when they are worth starting. */
export interface PoolSetup<Task, Result> extends WorkerModule, Scale<Task> {
  /** What the workers do, for when the calling thread must. */
  readonly handler: Handler<Task, Result>;
  /**
   * The calling thread is one of the `threads`: it does tasks while workers start, and whenever it has no result to give.
   * It is for tasks of a millisecond or so, which hold no timer up, and beside which a worker's start is long.
   */
  readonly callerWorks?: boolean;
  /** For `@lz` packages: a task's bytes from `lend`. They are reclaimed when the next result is asked for, or `map` ends. */
  readonly lentTo?: (task: Task) => Uint8Array;
}

/** The workers of one module, which all calls of `map` share. */
export interface Pool<Task, Result> {
  /**
   * Runs tasks, and gives each with its result in the order of the tasks. It takes tasks only a few ahead of what has
   * been read. An error of `tasks` comes after the results before it; an abort or a worker's failure comes at once.
   * @example
   * for await (const [task, result] of pool.map(tasks, { threads: 4 })) console.log(task, result);
   */
  map<T extends Task>(tasks: AsyncIterable<T> | Iterable<T>, options?: ThreadOptions): AsyncGenerator<[T, Result]>;
}

/** While the tasks are too few for workers, the next is awaited this long before the calling thread starts on them. */
const PATIENCE_MS = 50;
/** While they trickle in, none is held for longer than this. */
const MAX_HELD_MS = 250;

/** Waits for any change. If none comes in time, the tasks that are held go to the calling thread. */
async function waitForChange<Task, Result>(queue: TaskQueue<Task, Result>, wakeup: Wakeup): Promise<void> {
  const { first } = queue;
  if (first?.state !== 'held') return wakeup.wait();
  const left = first.since + MAX_HELD_MS - Date.now();
  if (left <= 0) return queue.keepHeldLocal();
  const patience = setTimeout(() => queue.keepHeldLocal(), Math.min(left, PATIENCE_MS));
  await wakeup.wait();
  clearTimeout(patience);
}

/** A handler may pause, and the call may end meanwhile. */
async function runHere<Task, Result>(setup: PoolSetup<Task, Result>, ticket: Ticket<Task, Result>): Promise<Result> {
  const unpin = pin(ticket.lent);
  try {
    return await setup.handler(ticket.task);
  } finally {
    unpin();
  }
}

/** One call of `map`. */
interface Call<Task> {
  readonly tasks: AsyncIterable<Task>;
  readonly threads: number;
  readonly lifetime: Lifetime;
  readonly loans: Loans<Task> | undefined;
}

/** Each round takes one step. However it ends, the tasks and their source are let go. */
async function* mapInOrder<Task, Result>(
  setup: PoolSetup<Task, Result>,
  group: WorkerGroup<Task, Result>,
  { tasks, threads, lifetime, loans }: Call<Task>,
): AsyncGenerator<[Task, Result]> {
  const wakeup = new Wakeup();
  const queue = new TaskQueue(group, threads, wakeup, setup.callerWorks ?? false, loans);
  const feeder = new Feeder(tasks[Symbol.asyncIterator](), queue, setup, wakeup);
  /** The task whose result the caller has. */
  let givenOut: Task | undefined;
  function close(reason: unknown): void {
    queue.close(reason);
    feeder.close();
    loans?.close(givenOut);
  }
  // The `finally` below runs only if the caller comes back, which it need not after an abort.
  const release = lifetime.hold(close);
  try {
    while (!queue.failure) {
      feeder.resume();
      const { first } = queue;
      let spare;
      if (first?.state === 'done') {
        queue.removeFirst();
        // Workers go on while the caller uses the result. One thread has nothing to gain from a task taken early.
        if (threads > 1) feeder.resume();
        yield [(givenOut = first.task), first.result!];
        givenOut = undefined;
        loans?.settle(first.task);
      } else if ((spare = queue.takeSpare())) {
        queue.finish(spare, await runHere(setup, spare));
        // Workers are heard only when the event loop turns.
        await new Promise<void>(afterTurn);
      } else if (first?.state === 'held' && (feeder.end || !queue.hasRoom)) {
        queue.keepHeldLocal();
      } else if (first?.state === 'local') {
        queue.finish(first, await runHere(setup, first));
        await pace();
      } else if (!first && feeder.end) {
        if ('error' in feeder.end) throw feeder.end.error;
        return;
      } else {
        await group.keepAliveUntil(waitForChange(queue, wakeup));
      }
    }
    throw queue.failure.error;
  } finally {
    release();
    givenOut = undefined;
    close(undefined);
  }
}

export function createPoolOn<Task, Result>(platform: Platform, setup: PoolSetup<Task, Result>): Pool<Task, Result> {
  const group = new WorkerGroup<Task, Result>(platform, setup);
  return {
    map<T extends Task>(tasks: AsyncIterable<T> | Iterable<T>, options?: ThreadOptions): AsyncGenerator<[T, Result]> {
      checkThreadOptions(options);
      if (!isAsyncSequence(tasks) && !isSyncSequence(tasks))
        throw new TypeError(`tasks must be a stream, or an iterable or async iterable, not ${kindOf(tasks)}`);
      const lifetime = new Lifetime(options?.signal);
      const loans = setup.lentTo && new Loans(setup.lentTo);
      const source = new OwnedSource<Task>(loans?.record(tasks) ?? tasks, lifetime).read('tasks');
      const call = { tasks: source, threads: options?.threads ?? platform.cores(), lifetime, loans };
      return spanUntilDropped(lifetime, mapInOrder(setup, group, call)) as AsyncGenerator<[T, Result]>;
    },
  };
}
