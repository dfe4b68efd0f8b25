import { kindOf } from './kind-of.js';
import { LIMITS, refuseLimits, refuseStrayOptions } from './stray-options.js';
import type { Coder } from './types.js';

/** Checks the arguments of a call that makes a stream of a coder. @throws TypeError */
export function checkAdapterArguments(coder: unknown, options: object | undefined): void {
  // The codec itself, or its `createCompressor` uncalled, is an easy slip.
  if (typeof (coder as Partial<Coder<never>> | undefined)?.read !== 'function')
    throw new TypeError(`coder must be from createCompressor() or createDecompressor(), not ${kindOf(coder)}`);
  refuseStrayOptions(options);
  refuseLimits(options, LIMITS, 'pass it to createDecompressor()');
}
