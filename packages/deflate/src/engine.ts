import type { Engine } from '@lz/kernel/internal';
import type { Accelerator } from './simd/accelerator.js';

/** `useSimd` changes it. The build for the `node` condition has `engine.node.ts` in place of this file. */
export const ENGINE: Engine<Accelerator> = {};
