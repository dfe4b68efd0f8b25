import { Input } from './input.js';
import type { Machine } from './machine.js';
import { Output } from './output.js';

class FixedOutput extends Output {
  constructor(input: Input, target: Uint8Array) {
    super(input);
    this.limit = target.length;
    this.moveTo(target);
  }

  /** Never called: there is room up to the limit. */
  protected renew(): void {}
}

/** Runs a machine on `source`, allocating nothing for its output. `target` must have room to spare for all of it. */
export function runInto(machine: Machine, source: Uint8Array, target: Uint8Array): Uint8Array {
  const input = new Input(source);
  const output = new FixedOutput(input, target);
  for (const steps = machine(input, output); !steps.next().done;);
  return target.subarray(0, output.pos);
}
