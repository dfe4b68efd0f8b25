/**
 * V8 collects its young generation when the heap's nursery is full, and a buffer's bytes are not in the heap. A stream
 * allocates little but buffers, so 32 MB of used ones pile up before V8's own limit on them acts. A little garbage in
 * the heap for each buffer, here called ballast, has them collected two or three times as often.
 */
import type { Coder } from './types.js';

const BYTES_PER_BALLAST = 1 << 16;
/** 8 KiB in Node: an eighth of the bytes that it stands for. */
const BALLAST_LENGTH = 1 << 10;
/** More in one go would only start collections that find nothing. */
const MAX_BALLASTS = 64;

/** Ballast is stored where others could see it. Otherwise a bundler drops the store, and then V8 the allocation. */
function dropBallast(holder: Coder<never> & { ballast?: unknown }, count: number): void {
  for (let made = 0; made < Math.min(count, MAX_BALLASTS); made++) holder.ballast = new Array(BALLAST_LENGTH);
  // What survives a collection makes the nursery grow, and long streams would then take more memory, not less.
  holder.ballast = undefined;
}

/**
 * Wraps `createCompressor` or `createDecompressor` of a codec whose window leaves no room for those 32 MB. The coder's
 * results are the same. It costs up to a tenth of a nanosecond a byte, which shows only in the quickest decoders.
 */
export function lean<Options, Made extends Coder<never>>(
  create: (options?: Options) => Made,
): (options?: Options) => Made {
  return (options) => {
    const coder = create(options);
    const read = coder.read.bind(coder);
    let dropped = 0;
    coder.read = () => {
      const due = Math.floor((coder.bytesIn + coder.bytesOut) / BYTES_PER_BALLAST);
      if (due > dropped) dropBallast(coder, due - dropped);
      dropped = due;
      return read();
    };
    return coder;
  };
}
