import type { Engine } from '../switch.js';
import type { Accelerator } from './accelerator.js';

/** `useSimd` changes it. The build for the `node` condition has `engine.node.ts` in place of this file. */
export const ENGINE: Engine<Accelerator> = {};
