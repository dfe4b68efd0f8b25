import { kindOf } from '@lz/core/internal';

/** What runs a package's hot loops: the kernel if `accelerator` gives it, and otherwise the TypeScript. */
export interface Engine<Accelerator> {
  accelerator?: () => Accelerator | undefined;
}

/** A package's `useSimd`. Returns whether the kernel is now in use. `accelerator` passes its argument on to `Kernel.shared`. */
export function switchEngine<Accelerator>(
  engine: Engine<Accelerator>,
  accelerator: (triesAgain?: boolean) => Accelerator | undefined,
  on: boolean,
): boolean {
  if (typeof on !== 'boolean') throw new TypeError(`on must be true or false, not ${kindOf(on)}`);
  engine.accelerator = on ? accelerator : undefined;
  return on && accelerator(true) !== undefined;
}
