/** Compiles a kernel and makes its instances. Nothing here throws: where there is no instance, the TypeScript runs. */
import { encodeLatin1, scratch } from '@lz/core/internal';
import { LANES, LANES_LENGTH, SCRATCH } from './layout.js';

const PAGE_LENGTH = 1 << 16;

/** An engine collects all garbage several times before it refuses a memory. So after that, this many requests are not tried. */
const REQUESTS_SKIPPED = 100;

/** A kernel's memory never grows, since that slows every array in the process. */
export interface Memory {
  readonly buffer: ArrayBuffer;
  /** All of it, so an index is an address. */
  readonly bytes: Uint8Array;
  readonly lanes: Int32Array;
}

export type Instance<Exports> = Exports & Memory;

/** @param Exports Those of `assembly/NAME.ts`, which must also export `prepare` to compute its constant tables. */
export class Kernel<Exports> {
  private readonly binaryText: string;
  private readonly sharedLength: number;
  private module: WebAssembly.Module | undefined = undefined;
  private sharedInstance: Instance<Exports> | undefined = undefined;
  private wasTried = false;
  private spare: WeakRef<Instance<Exports>> | undefined = undefined;
  private requestsToSkip = 0;

  /**
   * @param binaryText The module, with a character for each byte.
   * @param sharedLength How many bytes of memory the shared instance has.
   */
  constructor(binaryText: string, sharedLength: number) {
    this.binaryText = binaryText;
    this.sharedLength = sharedLength;
  }

  /**
   * The instance that all streams share, which the first call makes. Its memory is scratch. Undefined, then and ever after,
   * where there is no WebAssembly, no SIMD, or a policy against them.
   */
  shared(): Instance<Exports> | undefined {
    if (this.wasTried) return this.sharedInstance;
    this.wasTried = true;
    const instance = this.instantiate(this.sharedLength);
    // This has the tests fill it with junk at every pause.
    if (instance) scratch(() => ({ bytes: instance.bytes.subarray(SCRATCH) })).fit(0);
    return (this.sharedInstance = instance);
  }

  /** An instance for one stream alone, with at least `length` bytes of memory, which may hold anything. */
  take(length: number): Instance<Exports> | undefined {
    const spare = this.spare?.deref();
    // A much larger one would stay alive for as long as a small stream does.
    if (spare && spare.bytes.length >= length && spare.bytes.length <= 4 * length) {
      this.spare = undefined;
      return spare;
    }
    if (this.requestsToSkip-- > 0) return undefined;
    const instance = this.instantiate(length);
    this.requestsToSkip = instance ? 0 : REQUESTS_SKIPPED;
    return instance;
  }

  /** Offers what `take` gave to the next stream, until the collector finds it. Fresh pages can cost more than decoding. */
  giveBack(instance: Instance<Exports>): void {
    if (typeof WeakRef === 'function') this.spare = new WeakRef(instance);
  }

  private instantiate(length: number): Instance<Exports> | undefined {
    try {
      const pages = Math.ceil(length / PAGE_LENGTH);
      const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
      const { exports } = new WebAssembly.Instance((this.module ??= this.compile()), { env: { memory } });
      (exports.prepare as () => void)();
      const { buffer } = memory;
      const lanes = new Int32Array(buffer, LANES, LANES_LENGTH >> 2);
      return { ...(exports as Exports), buffer, bytes: new Uint8Array(buffer), lanes };
    } catch {
      return undefined;
    }
  }

  private compile(): WebAssembly.Module {
    return new WebAssembly.Module(encodeLatin1(this.binaryText));
  }
}
