/** A step of an async generator costs as much as reading a small entry. This one waits only where its steps must. */

/** Yields its values, and promises that must settle before it goes on. A rejection is thrown where it was yielded. */
export type Driving<Value> = Generator<Value | Promise<unknown>, void, void>;

type Method = 'next' | 'return' | 'throw';
type Result<Value> = IteratorResult<Value, void>;

export class Driven<Value> implements AsyncGenerator<Value, void, void> {
  private readonly steps: Driving<Value>;
  private readonly onLeave: ((error: unknown) => Promise<unknown>) | undefined;
  /** The last call that has had to wait, until it has settled. Later calls take their turns behind it. */
  private waiting: Promise<unknown> | undefined = undefined;

  /** @param onLeave Is called at once by `return` and `throw`, also before the first step and during a wait. */
  constructor(steps: Driving<Value>, onLeave?: (error: unknown) => Promise<unknown>) {
    this.steps = steps;
    this.onLeave = onLeave;
  }

  next(): Promise<Result<Value>> {
    return this.inTurn('next');
  }

  return(): Promise<Result<Value>> {
    const left = this.onLeave?.(undefined);
    return this.inTurn('return').finally(() => left);
  }

  throw(error: unknown): Promise<Result<Value>> {
    const left = this.onLeave?.(error);
    return this.inTurn('throw', error).finally(() => left);
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  /** As the language's own generators have, which cannot start again either. */
  get [Symbol.toStringTag](): string {
    return 'AsyncGenerator';
  }

  private inTurn(method: Method, argument?: unknown): Promise<Result<Value>> {
    if (!this.waiting) {
      const result = this.run(method, argument);
      if (!(result instanceof Promise)) return Promise.resolve(result);
      return this.waitFor(result);
    }
    return this.waitFor(this.waiting.then(() => this.run(method, argument)));
  }

  private waitFor(result: Promise<Result<Value>>): Promise<Result<Value>> {
    const settle = (): void => {
      if (this.waiting === waiting) this.waiting = undefined;
    };
    const waiting = (this.waiting = result.then(settle, settle));
    // A promise of its own, so that a rejection that the caller ignores is still reported.
    return result.then();
  }

  private run(method: Method, argument?: unknown): Result<Value> | Promise<Result<Value>> {
    let step;
    try {
      step = method === 'next' ? this.steps.next() : this.steps[method](argument);
    } catch (error) {
      return Promise.reject(error as Error);
    }
    if (!(step.value instanceof Promise)) return step as Result<Value>;
    return step.value.then(
      () => this.run('next'),
      (error: unknown) => this.run('throw', error),
    );
  }
}
