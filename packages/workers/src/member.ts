/** One worker of a group, and the jobs that it has been given. */
import { whenIdle, type IdleTimer } from './idle.js';
import type { Platform, Thread, WorkerModule } from './platform.js';
import { onSlotDropped, pin } from './slots.js';

export interface Request<Task> {
  id: number;
  task: Task;
}

/** A worker's first message. If it fails before that, the fault is not a task's. */
export const READY = 'ready';

type Response<Result> = { id: number } & ({ result: Result } | { error: unknown });

export interface Job<Task, Result> {
  readonly task: Task;
  /** The task's bytes, if they may be in a slot. */
  readonly lent: Uint8Array | undefined;
  /** It goes to one of the group's first so many workers. */
  readonly threads: number;
  resolve(result: Result): void;
  reject(error: unknown): void;
  /** The job must run in the calling thread after all. */
  giveBack(): void;
}

export interface MemberEvents<Task, Result> {
  couldNotStart(): void;
  /** The member takes no more jobs, and these have not reached its worker. */
  left(unposted: Job<Task, Result>[]): void;
}

/** A posted task cannot be taken back, so further ones wait here. One call alone never has more than three for a worker. */
const MAX_POSTED = 4;

/** A worker that has only withdrawn tasks gets this long to finish them. Replacing it, with its compiled code, costs about as much. */
const GRACE_MS = 500;

/**
 * A worker keeps every slot that it has seen until its next garbage collection, which may never come: shared memory does
 * not count towards one. So it is replaced once this many bytes of those slots have been dropped.
 */
const MAX_DROPPED_LENGTH = 1 << 26;

export class Member<Task, Result> {
  isReady = false;
  private readonly thread: Thread;
  private readonly events: MemberEvents<Task, Result>;
  private readonly unposted = new Set<Job<Task, Result>>();
  /** By id. A withdrawn job leaves its entry, since the worker uses the slot until it answers. */
  private readonly posted = new Map<number, { job: Job<Task, Result> | undefined; unpin: () => void }>();
  private nextId = 0;
  private readonly seenSlots = new WeakSet<ArrayBufferLike>();
  private droppedLength = 0;
  private readonly stopListening: () => void;
  private isAwaited = false;
  private hasLeft = false;
  /** Set while the worker has nothing to do that is wanted. */
  private leaving: { timer: IdleTimer; isIdle: boolean } | undefined = undefined;

  /** @throws Where there are no workers. */
  constructor(platform: Platform, module: WorkerModule, events: MemberEvents<Task, Result>) {
    this.events = events;
    this.thread = platform.start(module, {
      message: (message) => this.receive(message),
      failure: (error) => this.fail(error),
    });
    this.stopListening = onSlotDropped((slot) => {
      if (!this.seenSlots.has(slot)) return;
      this.droppedLength += slot.byteLength;
      this.update();
    });
    this.update();
  }

  /** How many tasks a new one would wait for. */
  get load(): number {
    return this.posted.size + this.unposted.size;
  }

  add(job: Job<Task, Result>): void {
    this.unposted.add(job);
    this.update();
  }

  /** Forgets the job, if it has it. */
  withdraw(job: Job<Task, Result>): void {
    this.unposted.delete(job);
    for (const entry of this.posted.values()) if (entry.job === job) entry.job = undefined;
    this.update();
  }

  /** The worker keeps the process alive only while it has a job and a caller waits for a result. */
  setAwaited(isAwaited: boolean): void {
    this.isAwaited = isAwaited;
    this.thread.hold(isAwaited && (this.unposted.size > 0 || this.postedJobs.length > 0));
  }

  private get postedJobs(): Job<Task, Result>[] {
    return [...this.posted.values()].flatMap(({ job }) => job ?? []);
  }

  private get isDueForReplacement(): boolean {
    return this.droppedLength >= MAX_DROPPED_LENGTH;
  }

  /** No task is posted behind a withdrawn one, so that the worker can be stopped if that one takes long. */
  private get takesTask(): boolean {
    const { size } = this.posted;
    return size < MAX_POSTED && size === this.postedJobs.length && !this.isDueForReplacement;
  }

  /** Acts on any change. */
  private update(): void {
    for (const job of this.unposted) {
      if (!this.takesTask) break;
      this.post(job);
    }
    if (this.hasLeft) return;
    const isIdle = this.posted.size === 0;
    if (isIdle && this.isDueForReplacement) return this.leave();
    const isNeeded = this.postedJobs.length > 0;
    if (isNeeded || this.leaving?.isIdle !== isIdle) {
      clearTimeout(this.leaving?.timer);
      this.leaving = isNeeded ? undefined : { timer: this.leaveAfter(isIdle ? undefined : GRACE_MS), isIdle };
    }
    this.setAwaited(this.isAwaited);
  }

  private leaveAfter(ms: number | undefined): IdleTimer {
    return whenIdle(() => this.leave(), ms);
  }

  private post(job: Job<Task, Result>): void {
    const id = this.nextId++;
    this.unposted.delete(job);
    try {
      this.thread.post({ id, task: job.task } satisfies Request<Task>);
    } catch (error) {
      // The task cannot be cloned.
      return job.reject(error);
    }
    this.posted.set(id, { job, unpin: pin(job.lent) });
    if (job.lent) this.seenSlots.add(job.lent.buffer);
  }

  private receive(message: unknown): void {
    this.isReady = true;
    if (message === READY) return;
    const response = message as Response<Result>;
    const entry = this.posted.get(response.id);
    if (!entry) return;
    this.posted.delete(response.id);
    entry.unpin();
    this.update();
    if ('error' in response) entry.job?.reject(response.error);
    else entry.job?.resolve(response.result);
  }

  private fail(error: Error): void {
    if (this.hasLeft) return;
    if (!this.isReady) this.events.couldNotStart();
    const jobs = this.postedJobs;
    this.leave();
    for (const job of jobs) {
      if (this.isReady) job.reject(error);
      else job.giveBack();
    }
  }

  private leave(): void {
    this.hasLeft = true;
    clearTimeout(this.leaving?.timer);
    this.stopListening();
    const unpins = [...this.posted.values()].map(({ unpin }) => unpin);
    const unposted = [...this.unposted];
    this.posted.clear();
    this.unposted.clear();
    this.thread.stop(() => unpins.forEach((unpin) => unpin()));
    this.events.left(unposted);
  }
}
