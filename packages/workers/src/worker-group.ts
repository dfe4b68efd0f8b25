/** The workers of one module, and the messages to and from them. */
import { whenIdle } from './idle.js';
import { Member, READY, type Job, type Request } from './member.js';
import type { Platform, WorkerModule } from './platform.js';

/** Does one task. Tasks and results pass between threads, so they must survive `structuredClone`. */
export type Handler<Task, Result> = (task: Task) => Result | Promise<Result>;

/** In a worker: answers the pool's tasks with `handler`. */
export function serveOn<Task, Result>(platform: Platform, handler: Handler<Task, Result>): void {
  const answer = async ({ id, task }: Request<Task>): Promise<void> => {
    try {
      post({ id, result: await handler(task) });
    } catch (error) {
      post({ id, error });
    }
  };
  const post = platform.listen((message) => void answer(message as Request<Task>));
  post(READY);
}

export class WorkerGroup<Task, Result> {
  private readonly platform: Platform;
  private readonly module: WorkerModule;
  private readonly members: Member<Task, Result>[] = [];
  /** A worker could not start. What it lacked, such as file descriptors, may come back, so this is not for ever. */
  private unavailable = false;
  /** How many calls wait for a result. */
  private waiters = 0;

  constructor(platform: Platform, module: WorkerModule) {
    this.platform = platform;
    this.module = module;
  }

  /** Starts the first `threads` workers with no job, and returns how many of them, from the first on, are ready for one. */
  warmUp(threads: number): number {
    while (this.members.length < threads && this.hire());
    const starting = this.members.findIndex((member) => !member.isReady);
    return Math.min(threads, starting < 0 ? this.members.length : starting);
  }

  /** Gives a job to the least busy of its first `threads` workers, so that calls at the same time share them. */
  assign(job: Job<Task, Result>): void {
    let member = this.members
      .slice(0, job.threads)
      .sort((a, b) => a.load - b.load)
      .at(0);
    if (member?.load !== 0 && this.members.length < job.threads) member = this.hire() ?? member;
    if (member) member.add(job);
    else job.giveBack();
  }

  /** The job's answer is no longer wanted. */
  withdraw(job: Job<Task, Result>): void {
    for (const member of [...this.members]) member.withdraw(job);
  }

  /** Busy workers keep the process alive only during this, so those of a call that nobody reads do not. */
  async keepAliveUntil(change: Promise<void>): Promise<void> {
    if (this.waiters++ === 0) for (const member of this.members) member.setAwaited(true);
    await change;
    if (--this.waiters === 0) for (const member of this.members) member.setAwaited(false);
  }

  private hire(): Member<Task, Result> | undefined {
    if (this.unavailable) return undefined;
    try {
      const member: Member<Task, Result> = new Member(this.platform, this.module, {
        couldNotStart: () => this.stopHiring(),
        left: (unposted) => {
          this.members.splice(this.members.indexOf(member), 1);
          for (const job of unposted) this.assign(job);
        },
      });
      member.setAwaited(this.waiters > 0);
      this.members.push(member);
      return member;
    } catch {
      this.stopHiring();
      return undefined;
    }
  }

  private stopHiring(): void {
    this.unavailable = true;
    whenIdle(() => (this.unavailable = false));
  }
}
