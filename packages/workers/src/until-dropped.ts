import type { Lifetime } from '@lz/async/internal';

/** The reference is weak since a lifetime that waits leads back to its generator, which would then never be collected. */
const DROPPED =
  typeof FinalizationRegistry === 'function'
    ? /* @__PURE__ */ new FinalizationRegistry<WeakRef<Lifetime>>(
        (lifetime) => void lifetime.deref()?.end(new Error('the output is no longer wanted')),
      )
    : undefined;

/**
 * As `lifetime.span`, but the lifetime also ends if the generator is dropped and garbage-collected. Otherwise a signal or a
 * source that lives on would keep all that the call holds.
 */
export function spanUntilDropped<Value>(lifetime: Lifetime, steps: AsyncIterable<Value>): AsyncGenerator<Value> {
  const generator = lifetime.span(steps);
  DROPPED?.register(generator, new WeakRef(lifetime), lifetime);
  lifetime.hold(() => DROPPED?.unregister(lifetime));
  return generator;
}
