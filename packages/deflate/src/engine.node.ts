/** `engine.ts` for Node, Bun and Deno, where the kernel is on from the start. */
import type { Engine } from './engine.js';
import { acceleratorIfPossible } from './simd/accelerator.js';

export const ENGINE: Engine = { accelerator: acceleratorIfPossible };
