/** Compiles a kernel and makes its instances. Nothing here throws: where there is no instance, the TypeScript runs. */
import { encodeLatin1, scratch } from '@lz/core/internal';
import { LANES, LANES_LENGTH, SCRATCH } from './layout.js';

const PAGE_LENGTH = 1 << 16;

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
  /** Null if it could not be compiled. */
  private module: WebAssembly.Module | null | undefined = undefined;
  private sharedInstance: Instance<Exports> | undefined = undefined;
  private wasTried = false;

  /**
   * @param binaryText The module, with a character for each byte.
   * @param sharedLength How many bytes of memory the shared instance has.
   */
  constructor(binaryText: string, sharedLength: number) {
    this.binaryText = binaryText;
    this.sharedLength = sharedLength;
  }

  /**
   * The instance that all streams share, which the first call makes. Its memory is scratch. Undefined where there is no
   * WebAssembly, no SIMD, a policy against them, or no memory.
   * @param triesAgain Whether to ask once more for a memory that was refused.
   */
  shared(triesAgain = false): Instance<Exports> | undefined {
    if (this.sharedInstance || (this.wasTried && !triesAgain)) return this.sharedInstance;
    this.wasTried = true;
    const instance = this.instantiate(this.sharedLength);
    // This has the tests fill it with junk at every pause.
    if (instance) scratch(() => ({ bytes: instance.bytes.subarray(SCRATCH) })).fit(0);
    return (this.sharedInstance = instance);
  }

  /** A new instance, with at least `length` bytes of memory. */
  instantiate(length: number): Instance<Exports> | undefined {
    if (this.module === undefined) this.module = this.compile();
    if (!this.module) return undefined;
    try {
      const pages = Math.ceil(length / PAGE_LENGTH);
      const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
      const { exports } = new WebAssembly.Instance(this.module, { env: { memory } });
      (exports.prepare as () => void)();
      const { buffer } = memory;
      const lanes = new Int32Array(buffer, LANES, LANES_LENGTH >> 2);
      return { ...(exports as Exports), buffer, bytes: new Uint8Array(buffer), lanes };
    } catch {
      return undefined;
    }
  }

  private compile(): WebAssembly.Module | null {
    try {
      return new WebAssembly.Module(encodeLatin1(this.binaryText));
    } catch {
      return null;
    }
  }
}
