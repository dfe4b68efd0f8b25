/**
 * The switch of the WebAssembly SIMD kernel. A browser bundle has the kernel only if it imports this.
 *
 * @example
 * import { useSimd } from '@lz/zstd/simd';
 * useSimd();
 */
import { switchEngine } from '@lz/kernel/internal';
import { ENGINE } from './engine.js';
import { acceleratorIfPossible } from './simd/accelerator.js';

/**
 * Switches the kernel on or off, for every entry of this package. It is on from the start in Node,
 * Bun and Deno. Results are the same either way.
 * @returns Whether it is now in use: false also where it cannot be compiled.
 * @example
 * if (!useSimd()) console.log('the JavaScript runs');
 */
export const useSimd = (on = true): boolean => switchEngine(ENGINE, acceleratorIfPossible, on);
