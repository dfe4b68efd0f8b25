/** `engine.ts` for Node, Bun and Deno, where the kernel is on from the start. */
import type { Engine } from '../switch.js';
import { acceleratorIfPossible, type Accelerator } from './accelerator.js';

export const ENGINE: Engine<Accelerator> = { accelerator: acceleratorIfPossible };
