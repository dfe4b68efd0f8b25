/** The kernel's side of `ENGINE`. */
import { foldInKernel, loadHash } from '@lz/kernel/internal';
import { DECODER_LOOPS } from './decoder-loops.js';
import { ENCODER_LOOPS } from './encoder-loops.js';
import { LOADER, SHARED } from './kernel.js';
import { windowInKernel } from './parsers.js';

const TWINS = {
  decoderLoops: DECODER_LOOPS,
  encoderLoops: ENCODER_LOOPS,
  windowInKernel,
  foldXxh64: (lanes: Int32Array, stripes: Uint8Array): void =>
    foldInKernel(SHARED.kernel, SHARED.kernel.foldXxh64, lanes, stripes),
  digestXxh64(lanes: Int32Array, tail: Uint8Array, length: number): number {
    loadHash(SHARED.kernel, lanes, tail);
    return SHARED.kernel.digestXxh64(length) >>> 0;
  },
};

export type Accelerator = typeof TWINS;

/** Makes the kernel at the first call. Undefined if it cannot be made. */
export const acceleratorIfPossible = (triesAgain?: boolean): Accelerator | undefined =>
  LOADER.shared(triesAgain) && SHARED.kernel && TWINS;
