import { reclaim } from './slots.js';

/** A `map` that is dropped half-way runs no `finally`, so its slots come back when it is garbage-collected. */
const DROPPED =
  typeof FinalizationRegistry === 'function'
    ? /* @__PURE__ */ new FinalizationRegistry<Set<Uint8Array>>((outstanding) => outstanding.forEach(reclaim))
    : undefined;

/** The slots of one `map`'s tasks. Each is reclaimed, however the `map` ends. */
export class Loans<Task> {
  private readonly outstanding = new Set<Uint8Array>();
  private isClosed = false;
  readonly lentTo: (task: Task) => Uint8Array;

  constructor(lentTo: (task: Task) => Uint8Array) {
    this.lentTo = lentTo;
    DROPPED?.register(this, this.outstanding, this);
  }

  /** Passes the tasks on. It also sees one that the source was still making at the end, which nothing else does. */
  async *record(tasks: AsyncIterable<Task> | Iterable<Task>): AsyncGenerator<Task> {
    for await (const task of tasks) {
      if (this.isClosed) return reclaim(this.lentTo(task));
      this.outstanding.add(this.lentTo(task));
      yield task;
    }
  }

  /** The task and its result are no longer used. */
  settle(task: Task): void {
    const lent = this.lentTo(task);
    this.outstanding.delete(lent);
    reclaim(lent);
  }

  /** Reclaims all slots, except that of the task which the caller may still be reading. Call it again once that is settled. */
  close(inUse: Task | undefined): void {
    this.isClosed = true;
    const kept = inUse === undefined ? undefined : this.lentTo(inUse);
    for (const lent of this.outstanding) {
      if (lent === kept) continue;
      this.outstanding.delete(lent);
      reclaim(lent);
    }
    if (this.outstanding.size === 0) DROPPED?.unregister(this);
  }
}
