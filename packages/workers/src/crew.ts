/** The workers of one module, and the messages to and from them. */
import { whenIdle, type IdleTimer } from './idle.js';
import type { Platform, Thread, WorkerModule } from './platform.js';

/** Does one task. Tasks and results pass between threads, so they must survive `structuredClone`. */
export type Handler<Task, Result> = (task: Task) => Result | Promise<Result>;

interface Request<Task> {
  id: number;
  task: Task;
}

/** A worker's first message. If it fails before that, the fault is not a task's. */
const READY = 'ready';

type Response<Result> = { id: number } & ({ result: Result } | { error: unknown });

export interface Job<Task, Result> {
  readonly task: Task;
  resolve(result: Result): void;
  reject(error: unknown): void;
  /** The job must run in the calling thread after all. */
  giveBack(): void;
}

interface Member<Task, Result> {
  readonly thread: Thread;
  readonly jobs: Map<number, Job<Task, Result>>;
  isReady: boolean;
  idleTimer?: IdleTimer;
}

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

export class Crew<Task, Result> {
  private readonly platform: Platform;
  private readonly module: WorkerModule;
  private readonly members: Member<Task, Result>[] = [];
  private nextId = 0;
  /** A worker could not start. What it lacked, such as file descriptors, may come back, so this is not for ever. */
  private unavailable = false;

  constructor(platform: Platform, module: WorkerModule) {
    this.platform = platform;
    this.module = module;
  }

  /** Starts the first `threads` workers with no job, and returns how many of them, from the first on, are ready for one. */
  warmUp(threads: number): number {
    for (let member; this.members.length < threads && (member = this.hire());) this.rest(member);
    const starting = this.members.findIndex((member) => !member.isReady);
    return Math.min(threads, starting < 0 ? this.members.length : starting);
  }

  /**
   * Gives a job to the least busy of the first `threads` workers, so that calls at the same time share them.
   * @returns How to withdraw it.
   */
  assign(job: Job<Task, Result>, threads: number): () => void {
    let member = this.members.slice(0, threads).sort((a, b) => a.jobs.size - b.jobs.size)[0] as
      Member<Task, Result> | undefined;
    if (member?.jobs.size !== 0 && this.members.length < threads) member = this.hire() ?? member;
    if (!member) {
      job.giveBack();
      return () => {};
    }
    const id = this.nextId++;
    member.jobs.set(id, job);
    member.thread.hold(true);
    clearTimeout(member.idleTimer);
    try {
      member.thread.post({ id, task: job.task });
    } catch (error) {
      // The task cannot be cloned.
      this.release(member, id);
      job.reject(error);
    }
    return () => this.release(member, id);
  }

  private hire(): Member<Task, Result> | undefined {
    if (this.unavailable) return undefined;
    try {
      const thread = this.platform.start(this.module, {
        message: (message) => {
          member.isReady = true;
          if (message === READY) return;
          const response = message as Response<Result>;
          const job = member.jobs.get(response.id);
          this.release(member, response.id);
          if ('error' in response) job?.reject(response.error);
          else job?.resolve(response.result);
        },
        failure: (error) => {
          if (!this.members.includes(member)) return;
          if (!member.isReady) this.stopHiring();
          const jobs = [...member.jobs.values()];
          this.dismiss(member);
          for (const job of jobs) {
            if (member.isReady) job.reject(error);
            else job.giveBack();
          }
        },
      });
      const member: Member<Task, Result> = { thread, jobs: new Map(), isReady: false };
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

  private release(member: Member<Task, Result>, id: number): void {
    if (member.jobs.delete(id) && member.jobs.size === 0) this.rest(member);
  }

  private rest(member: Member<Task, Result>): void {
    member.thread.hold(false);
    member.idleTimer = whenIdle(() => this.dismiss(member));
  }

  private dismiss(member: Member<Task, Result>): void {
    if (!this.members.includes(member)) return;
    this.members.splice(this.members.indexOf(member), 1);
    member.jobs.clear();
    member.thread.stop();
  }
}
