/** What the pool needs from a runtime. */

/** Where a pool's workers come from. Both name the same module, which calls `serve`. */
export interface WorkerModule {
  /** For Node: the module's path from `base`, the caller's `import.meta.url`. */
  readonly file: string;
  /** The URL that `file` is relative to. */
  readonly base: string;
  /** For browsers: `new Worker(new URL(file, import.meta.url), { type: 'module' })`, spelled out, as bundlers need it. */
  spawn(): Worker;
}

export interface Thread {
  post(message: unknown): void;
  /** Whether it keeps the process alive. */
  hold(held: boolean): void;
  /** @param onEnded Called once the thread can touch no memory any more; never, where the runtime does not say when. */
  stop(onEnded: () => void): void;
}

export interface ThreadEvents {
  message(message: unknown): void;
  /** The thread has stopped, has never started, or has lost a message. */
  failure(error: Error): void;
}

export interface Platform {
  cores(): number;
  /** Throws where there are no workers. */
  start(module: WorkerModule, events: ThreadEvents): Thread;
  /** In a worker: takes the pool's messages, and returns how to answer. */
  listen(onMessage: (message: unknown) => void): Thread['post'];
}
