/** The workers of one module, and the messages to and from them. */
import { whenIdle, type IdleTimer } from './idle.js';
import type { Platform, Thread, WorkerModule } from './platform.js';

/** Does one task. Tasks and results pass between threads, so they must survive `structuredClone`. */
export type Handler<Task, Result> = (task: Task) => Result | Promise<Result>;

interface Request<Task> {
  id: number;
  task: Task;
}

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
}

export class Crew<Task, Result> {
  private readonly platform: Platform;
  private readonly module: WorkerModule;
  private readonly members: Member<Task, Result>[] = [];
  private nextId = 0;
  private unavailable = false;

  constructor(platform: Platform, module: WorkerModule) {
    this.platform = platform;
    this.module = module;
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
    member.thread.post({ id, task: job.task });
    member.jobs.set(id, job);
    member.thread.hold(true);
    clearTimeout(member.idleTimer);
    return () => this.release(member, id);
  }

  private hire(): Member<Task, Result> | undefined {
    if (this.unavailable) return undefined;
    try {
      const thread = this.platform.start(this.module, {
        message: (message) => {
          const response = message as Response<Result>;
          const job = member.jobs.get(response.id);
          this.release(member, response.id);
          if ('error' in response) job?.reject(response.error);
          else job?.resolve(response.result);
        },
        failure: (error, missing) => {
          this.unavailable ||= missing;
          const jobs = [...member.jobs.values()];
          this.dismiss(member);
          for (const job of jobs) {
            if (missing) job.giveBack();
            else job.reject(error);
          }
        },
      });
      const member: Member<Task, Result> = { thread, jobs: new Map() };
      this.members.push(member);
      return member;
    } catch {
      this.unavailable = true;
      return undefined;
    }
  }

  private release(member: Member<Task, Result>, id: number): void {
    if (!member.jobs.delete(id) || member.jobs.size > 0) return;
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
