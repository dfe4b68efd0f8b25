import { onAbort, pace } from '@lz/core/internal';

type Closer = (reason: unknown) => unknown;

/** The time from the start of an asynchronous call to its success, error or cancel. What it holds is closed at the end. */
export class Lifetime {
  private ending: { reason: unknown; closed: Promise<unknown> } | undefined = undefined;
  private readonly closers = new Set<Closer>();
  private readonly signals: (AbortSignal | undefined)[];
  /** Signals are listened to only while something is held, so a call that is dropped leaves nothing on them. */
  private listening: (() => void)[] = [];

  constructor(...signals: (AbortSignal | undefined)[]) {
    this.signals = signals;
  }

  /** Throws the reason, if it is over. */
  check(): void {
    for (const signal of this.signals) if (signal?.aborted) void this.end(signal.reason);
    if (this.ending) throw this.ending.reason;
  }

  /** Between steps of work: lets timers run if they are due, and throws if it is over. */
  pace(): Promise<void> | undefined {
    this.check();
    return pace()?.then(() => this.check());
  }

  /** Has `close` called at the end, at once if that has come. @returns How to take that back. */
  hold(close: Closer): () => void {
    if (this.ending) {
      void quietly(close, this.ending.reason);
      return () => {};
    }
    this.closers.add(close);
    if (this.closers.size === 1)
      this.listening = this.signals.map((signal) => onAbort(signal, () => void this.end(signal!.reason)));
    return () => {
      if (this.closers.delete(close) && this.closers.size === 0) this.stopListening();
    };
  }

  /** Awaits something that may never come, and rejects if the end comes first. */
  wait<Value>(awaited: Value | PromiseLike<Value>): Value | Promise<Value> {
    if (typeof (awaited as Partial<PromiseLike<Value>> | undefined)?.then !== 'function') return awaited as Value;
    return new Promise((resolve, reject) => {
      const release = this.hold(reject);
      void Promise.resolve(awaited).then(resolve, reject).then(release);
    });
  }

  /** Closes all that is held. It never rejects, and only the first call counts. */
  end(reason?: unknown): Promise<unknown> {
    if (!this.ending) {
      this.ending = { reason, closed: Promise.resolve() };
      this.stopListening();
      this.ending.closed = Promise.all([...this.closers].map((close) => quietly(close, reason)));
      this.closers.clear();
    }
    return this.ending.closed;
  }

  /**
   * Gives the values of `steps`, and ends with them. A plain generator runs no `finally` if it is left before its first
   * step, and cannot be left while it waits; this one ends the lifetime in both cases.
   */
  span<Value>(steps: AsyncIterable<Value>): AsyncGenerator<Value> {
    let leaving: Error | undefined;
    const generator = this.follow(steps, (error) => leaving !== undefined && error === leaving);
    const leave = generator.return.bind(generator);
    const fail = generator.throw.bind(generator);
    overrideMethod(generator, 'return', (value) => {
      const closed = this.end((leaving ??= new Error('the output is no longer wanted')));
      return leave(value).finally(() => closed);
    });
    overrideMethod(generator, 'throw', (error) => {
      const closed = this.end(error);
      return fail(error).finally(() => closed);
    });
    return generator;
  }

  private async *follow<Value>(
    steps: AsyncIterable<Value>,
    isLeaving: (error: unknown) => boolean,
  ): AsyncGenerator<Value> {
    try {
      this.check();
      for await (const value of steps) {
        this.check();
        yield value;
        await this.pace();
      }
    } catch (error) {
      void this.end(error);
      if (!isLeaving(error)) throw error;
    } finally {
      await this.end();
    }
  }

  private stopListening(): void {
    for (const stop of this.listening.splice(0)) stop();
  }
}

/** An assignment throws where the prototype is frozen, as under `node --frozen-intrinsics`. */
function overrideMethod<Target, Name extends keyof Target>(target: Target, name: Name, value: Target[Name]): void {
  Object.defineProperty(target, name, { value, writable: true, configurable: true });
}

/** A failure to close must not hide why the call has ended. */
async function quietly(close: Closer, reason: unknown): Promise<void> {
  try {
    await close(reason);
  } catch {
    // The source is given up either way.
  }
}
