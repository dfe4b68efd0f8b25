import type { Accelerator } from './simd/accelerator.js';

/** What runs the hot loops: the kernel if this gives it, else the plain code. A stream's inflater keeps its first choice. */
export interface Engine {
  accelerator?: () => Accelerator | undefined;
}

/** `useSimd` changes it. The build for the `node` condition has `engine.node.ts` in place of this file. */
export const ENGINE: Engine = {};
