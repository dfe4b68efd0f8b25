import type { Instance, Kernel } from './kernel.js';

/**
 * An engine reserves gigabytes of address space for each memory, and Chromium has room for only about 120 in a page. The
 * rest of the program needs some too, so further streams keep their windows in JavaScript.
 */
const MAX_IN_USE = 32;
const MAX_SPARES = 4;

/** An engine collects all garbage several times before it refuses a memory. So after that, this many requests are not tried. */
const REQUESTS_SKIPPED = 100;

/** Instances that one stream owns, for windows that are too long to copy. */
export class InstancePool<Exports> {
  private readonly kernel: Kernel<Exports>;
  private inUse = 0;
  /** Tells of the instances of streams that were abandoned. */
  private abandoned: FinalizationRegistry<undefined> | undefined = undefined;
  /** The newest first. Looking into a weak reference keeps its target alive for a while, so the lengths are listed too. */
  private spares: { length: number; instance: WeakRef<Instance<Exports>> }[] = [];
  private requestsToSkip = 0;

  constructor(kernel: Kernel<Exports>) {
    this.kernel = kernel;
  }

  /** An instance with at least `length` bytes of memory, which may hold anything. Undefined if there is none to be had. */
  take(length: number): Instance<Exports> | undefined {
    if (this.inUse === MAX_IN_USE || typeof FinalizationRegistry !== 'function') return undefined;
    const instance = this.takeSpare(length) ?? this.make(length);
    if (!instance) return undefined;
    this.inUse++;
    (this.abandoned ??= new FinalizationRegistry(() => this.inUse--)).register(instance, undefined, instance);
    return instance;
  }

  /** Offers it to the next stream, until the collector finds it. Fresh pages can cost more than decoding. */
  giveBack(instance: Instance<Exports>): void {
    if (!this.abandoned!.unregister(instance)) return;
    this.inUse--;
    const spare = { length: instance.bytes.length, instance: new WeakRef(instance) };
    this.spares = [spare, ...this.spares.slice(0, MAX_SPARES - 1)];
  }

  private takeSpare(wanted: number): Instance<Exports> | undefined {
    // A much larger one would stay alive for as long as a small stream does.
    const index = this.spares.findIndex(({ length }) => length >= wanted && length <= 2 * wanted);
    return index < 0 ? undefined : this.spares.splice(index, 1)[0].instance.deref();
  }

  private make(length: number): Instance<Exports> | undefined {
    if (this.requestsToSkip-- > 0) return undefined;
    const instance = this.kernel.instantiate(length);
    this.requestsToSkip = instance ? 0 : REQUESTS_SKIPPED;
    return instance;
  }
}
