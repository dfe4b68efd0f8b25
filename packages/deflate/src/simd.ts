/**
 * The switch of the WebAssembly SIMD kernel. A browser bundle has the kernel only if it imports this.
 *
 * @example
 * import { useSimd } from '@lz/deflate/simd';
 * useSimd();
 */
import { kindOf } from '@lz/core/internal';
import { ENGINE } from './engine.js';
import { acceleratorIfPossible } from './simd/accelerator.js';

/**
 * Switches the kernel on or off, for every entry of this package, and for ZIP and CAB. It is on from the start in Node,
 * Bun and Deno. Results are the same either way.
 * @returns Whether it is now in use: false also where it cannot be compiled.
 * @example
 * if (!useSimd()) console.log('the plain loops run');
 */
export function useSimd(on = true): boolean {
  if (typeof on !== 'boolean') throw new TypeError(`on must be true or false, not ${kindOf(on)}`);
  ENGINE.accelerator = on ? acceleratorIfPossible : undefined;
  return ENGINE.accelerator?.() !== undefined;
}
