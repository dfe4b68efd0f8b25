/** `engine.ts` for Node, Bun and Deno, where the kernel is on from the start. */
import type { Engine } from '@lz/kernel/internal';
import { acceleratorIfPossible, type Accelerator } from './simd/accelerator.js';

export const ENGINE: Engine<Accelerator> = { accelerator: acceleratorIfPossible };
