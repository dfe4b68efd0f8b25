/**
 * The switch of the CRC-32 kernel that xz, lzip and the framed methods use. A browser bundle has it only if it imports this.
 *
 * @example
 * import { useSimd } from '@lz/kernel/simd';
 * useSimd();
 */
import { ENGINE, acceleratorIfPossible } from './internal-crc32.js';
import { switchEngine } from './internal.js';

/**
 * Switches the kernel on or off. It is on from the start in Node, Bun and Deno. Results are the same either way.
 * @returns Whether it is now in use: false also where it cannot be compiled.
 * @example
 * if (!useSimd()) console.log('the JavaScript runs');
 */
export const useSimd = (on = true): boolean => switchEngine(ENGINE, acceleratorIfPossible, on);
