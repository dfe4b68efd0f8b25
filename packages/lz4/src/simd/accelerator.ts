/** The kernel's side of `ENGINE`: drivers of the loops in `assembly/`. */
import { lookup } from '@lz/core/internal';
import { Kernel, disjoint, foldInKernel, type FoldStripes } from '@lz/kernel/internal';
import { ROUND_AREA_LENGTH, type FastLoop } from '../decode/fast.js';
import { HASH_BITS, type FastParser } from '../encode/fast.js';
import { PACKED_LENGTH, SOURCE_LENGTH } from '../encode/memory.js';
import { binaryText } from './kernel.wasm.js';
import { HEADS, MEMORY_LENGTH, PACKED, PROGRESS, ROUND_AREA, SOURCE } from './layout.js';

/** `assembly/` describes them. Both loops leave their positions at `PROGRESS`. */
interface Exports {
  readonly foldXxh32: FoldStripes;
  readonly decodeQuickly: (
    start: number,
    pos: number,
    inputStop: number,
    outputStop: number,
    floor: number,
    pause: number,
  ) => void;
  readonly primeTable: (historyLength: number, end: number) => void;
  readonly parseQuickly: (pos: number, anchor: number, out: number, stop: number, end: number) => void;
}

export interface Accelerator {
  readonly loop: FastLoop;
  readonly parser: FastParser;
  readonly foldXxh32: (lanes: Int32Array, stripes: Uint8Array) => void;
}

const KERNEL = /* @__PURE__ */ new Kernel<Exports>(binaryText, MEMORY_LENGTH);

const TWINS = /* @__PURE__ */ lookup((): { accelerator: Accelerator } => {
  const kernel = KERNEL.shared()!;
  const { buffer } = kernel;
  const reached = new Int32Array(buffer, PROGRESS, 4);
  const { area } = disjoint({ reached, area: new Uint8Array(buffer, ROUND_AREA, ROUND_AREA_LENGTH) });
  const { bytes, packed } = disjoint({
    reached,
    heads: new Uint16Array(buffer, HEADS, 1 << HASH_BITS),
    bytes: new Uint8Array(buffer, SOURCE, SOURCE_LENGTH),
    packed: new Uint8Array(buffer, PACKED, PACKED_LENGTH),
  });
  const loop: FastLoop = {
    memory: { bytes: area },
    decodeQuickly(progress, inputStop, outputStop, floor, pause) {
      const at = ROUND_AREA;
      kernel.decodeQuickly(
        at + progress.start,
        at + progress.pos,
        at + inputStop,
        at + outputStop,
        at + floor,
        at + pause,
      );
      progress.start = reached[0] - at;
      progress.pos = reached[1] - at;
    },
  };
  const parser: FastParser = {
    memory: { bytes, packed },
    primeTable: kernel.primeTable,
    parseQuickly(progress, stop, end) {
      kernel.parseQuickly(progress.pos, progress.anchor, progress.out, stop, end);
      progress.pos = reached[0];
      progress.anchor = reached[1];
      progress.out = reached[2];
    },
  };
  return {
    accelerator: {
      loop,
      parser,
      foldXxh32: (lanes, stripes) => foldInKernel(kernel, kernel.foldXxh32, lanes, stripes),
    },
  };
});

/** Makes the kernel at the first call. Undefined if it cannot be made. */
export const acceleratorIfPossible = (triesAgain?: boolean): Accelerator | undefined =>
  KERNEL.shared(triesAgain) && TWINS.accelerator;
