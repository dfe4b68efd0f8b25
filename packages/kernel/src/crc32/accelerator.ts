import { Kernel } from '../kernel.js';
import { FIRST_FREE } from '../layout.js';
import { sumInKernel, type UpdateSum } from '../sums.js';
import { binaryText } from './kernel.wasm.js';

const KERNEL = /* @__PURE__ */ new Kernel<{ crc32: UpdateSum }>(binaryText, FIRST_FREE);

export type Accelerator = (bytes: Uint8Array, previous: number) => number;

export function acceleratorIfPossible(triesAgain?: boolean): Accelerator | undefined {
  const kernel = KERNEL.shared(triesAgain);
  return kernel && ((bytes, previous) => sumInKernel(kernel, kernel.crc32, previous, bytes));
}
