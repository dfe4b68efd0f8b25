import type { Wakeup } from './wakeup.js';
import type { WorkerGroup } from './worker-group.js';
import type { Loans } from './loans.js';
import type { Job } from './member.js';
import type { Scale } from './scale.js';

/** No worker starts until the tasks weigh more than this. */
const WORTH_WORKERS = 1;

/** However little they weigh, no more tasks are held back to see whether workers will pay. */
const MAX_HELD = 1024;

/** Where the caller works too, it hears of results only between its own tasks, and a worker must not run out meanwhile. */
const TASKS_A_WORKER = 3;

/** No task is taken while the results ahead come to this much for each thread. */
const BYTES_A_THREAD = 16 << 20;

/**
 * A task on its way. Its state only moves forward:
 *
 * - `held`: too little work has come to be worth workers, it is too far down the queue, or it is long and no worker is free.
 *   It becomes `sent` or `local`.
 * - `sent`: a worker has it. It becomes `done`, or `local` if no worker can be had.
 * - `local`: the calling thread must do it, once it is first in the queue or, if the caller works too, at once. It becomes `done`.
 */
export interface Ticket<Task, Result> {
  readonly task: Task;
  /** Of its result, in bytes. */
  readonly size: number;
  readonly isLong: boolean;
  readonly lent: Uint8Array | undefined;
  /** When it came. */
  readonly since: number;
  state: 'held' | 'sent' | 'local' | 'done';
  result?: Result;
  /** Once it has been sent. */
  job?: Job<Task, Result>;
}

/**
 * The tasks of one `map` whose results have not been given out, in order, and where each of them runs.
 *
 * Unless the caller works too, the first ticket is never `held` once the weight is worth workers, or when there is one
 * thread. Every change wakes the waiting `map`.
 */
export class TaskQueue<Task, Result> {
  /** The first failure of a worker, or the abort. It goes ahead of all results. */
  failure: { error: unknown } | undefined = undefined;
  private readonly tickets: Ticket<Task, Result>[] = [];
  /** Of all tasks so far, so it never falls. */
  private weight = 0;
  /** Of the tickets. */
  private size = 0;
  private readonly group: WorkerGroup<Task, Result>;
  private readonly threads: number;
  private readonly wakeup: Wakeup;
  /** The pool's `callerWorks`. */
  private readonly callerWorks: boolean;
  /** Held here so that they are not garbage-collected, and their slots reused, while a task may still be sent. */
  private readonly loans: Loans<Task> | undefined;

  constructor(
    group: WorkerGroup<Task, Result>,
    threads: number,
    wakeup: Wakeup,
    callerWorks: boolean,
    loans: Loans<Task> | undefined,
  ) {
    this.loans = loans;
    this.callerWorks = callerWorks;
    this.group = group;
    this.threads = threads;
    this.wakeup = wakeup;
  }

  get first(): Ticket<Task, Result> | undefined {
    return this.tickets[0];
  }

  /** Each worker has a task waiting behind its present one, and one result may wait for its turn. */
  private get maxInFlight(): number {
    return (this.callerWorks ? TASKS_A_WORKER : 2) * this.threads + 1;
  }

  /** Where the caller works too: its next task, which is the first that no worker has. */
  takeSpare(): Ticket<Task, Result> | undefined {
    if (!this.callerWorks) return undefined;
    const ticket = this.tickets.find(({ state }) => state === 'held' || state === 'local');
    if (ticket) ticket.state = 'local';
    return ticket;
  }

  /** Whether another task may be taken. */
  get hasRoom(): boolean {
    const { length } = this.tickets;
    if (this.threads === 1) return length === 0;
    // A worker that ends a long task out of turn needs a further one, and that is worth twice the memory.
    const share = length <= this.threads && this.first?.isLong ? 2 * BYTES_A_THREAD : BYTES_A_THREAD;
    if (length > 1 && this.size >= this.threads * share) return false;
    return length < (this.callerWorks || this.weight > WORTH_WORKERS ? this.maxInFlight : MAX_HELD);
  }

  add(task: Task, scale: Scale<Task>): void {
    const [weight, size, isLong] = [scale.weigh(task), scale.sizeOf?.(task) ?? 0, scale.isLong?.(task) ?? false];
    const lent = this.loans?.lentTo(task);
    this.tickets.push({ task, size, isLong, lent, since: Date.now(), state: this.threads === 1 ? 'local' : 'held' });
    this.weight += weight;
    this.size += size;
    this.sendAhead();
    this.wakeup.notify();
  }

  removeFirst(): void {
    this.size -= this.tickets.shift()!.size;
    this.sendAhead();
  }

  /** Waits no longer for enough work to come. */
  keepHeldLocal(): void {
    if (this.weight > WORTH_WORKERS) return;
    for (const ticket of this.tickets) if (ticket.state === 'held') this.keepLocal(ticket);
  }

  private keepLocal(ticket: Ticket<Task, Result>): void {
    ticket.state = 'local';
    this.wakeup.notify();
  }

  finish(ticket: Ticket<Task, Result>, result: Result): void {
    ticket.state = 'done';
    ticket.result = result;
    this.sendAhead();
    this.wakeup.notify();
  }

  fail(error: unknown): void {
    this.failure ??= { error };
    this.wakeup.notify();
  }

  /** Drops all tasks, and sends no more. */
  close(reason: unknown): void {
    this.fail(reason);
    // Last first, so that no worker is given a task to make up for one before it.
    for (const { state, job } of this.tickets.splice(0).reverse()) if (state === 'sent') this.group.withdraw(job!);
  }

  /** Many light tasks can have large results, so those that were held go out no faster than any others. */
  private sendAhead(): void {
    if (this.weight <= WORTH_WORKERS || this.failure) return;
    const near = this.tickets.slice(0, this.maxInFlight);
    const held = near.filter(({ state }) => state === 'held');
    const sent = near.filter(({ state }) => state === 'sent').length;
    if (!this.callerWorks) {
      for (const [index, ticket] of held.entries()) {
        if (ticket.isLong && sent + index >= this.threads) break;
        this.send(ticket, this.threads);
      }
      return;
    }
    // Workers come as the work does. One that is still starting gets nothing, since all later results would wait for it.
    const workers = this.group.warmUp(Math.min(this.threads - 1, Math.floor(this.weight / WORTH_WORKERS)));
    const wanted = TASKS_A_WORKER * workers - sent;
    for (const ticket of held.slice(0, Math.max(0, wanted))) this.send(ticket, workers);
  }

  private send(ticket: Ticket<Task, Result>, workers: number): void {
    ticket.state = 'sent';
    ticket.job = {
      task: ticket.task,
      lent: ticket.lent,
      threads: workers,
      resolve: (result) => this.finish(ticket, result),
      reject: (error) => this.fail(error),
      giveBack: () => this.keepLocal(ticket),
    };
    this.group.assign(ticket.job);
  }
}
