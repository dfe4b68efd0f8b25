import { kindOf } from './kind-of.js';
import type { Coder } from './types.js';

/** The codec itself, or its `createCompressor` uncalled, is an easy slip. */
export function checkCoder(coder: unknown): void {
  if (typeof (coder as Partial<Coder<never>> | undefined)?.read !== 'function')
    throw new TypeError(`coder must be from createCompressor() or createDecompressor(), not ${kindOf(coder)}`);
}
