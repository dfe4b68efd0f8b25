import type { OutputMemory } from '@lz/core/internal';
import { POOL, stateOf, type ZstdInstance } from './kernel.js';
import { OUTPUT } from './layout.js';

/** A shorter buffer is an ordinary array, and its history is copied to the shared instance for each block. */
const MIN_IN_INSTANCE = 3 << 18;

/** Pages take memory only once the output reaches them, so the steps can be large. */
const GROWTH = 8;

/** Puts a stream's long window in an instance of its own, where the kernel writes in place. */
export class OwnOutput implements OutputMemory {
  /** The one that holds the buffer, if any does. */
  home: { kernel: ZstdInstance; state: Int32Array } | undefined = undefined;

  allocate(length: number, fullLength: number): Uint8Array {
    const granted = Math.max(length, Math.min(GROWTH * length, fullLength));
    const kernel = length >= MIN_IN_INSTANCE ? POOL.take(OUTPUT + granted) : undefined;
    // Nothing else runs before the history has been copied out of the last one.
    this.release();
    this.home = kernel && { kernel, state: stateOf(kernel) };
    return kernel ? kernel.bytes.subarray(OUTPUT, OUTPUT + granted) : new Uint8Array(length);
  }

  release(): void {
    if (this.home) POOL.giveBack(this.home.kernel);
    this.home = undefined;
  }
}
