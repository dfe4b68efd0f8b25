/** The test mode of the memory rule: whatever a codec leaves in scratch is gone when it next runs. */
import type { Codec, Coder } from '@lz/core';
import { SCRATCH_IN_USE } from '@lz/core/internal';
import { noise } from './data.js';

/** Noise finds most faults; all ones and small numbers look more like a table's own entries. */
const JUNK = [noise(4099), Uint8Array.of(0xff), Uint8Array.of(1, 0, 0, 0)];

const IN_USE = new Set<object>();
Object.assign(globalThis, { [SCRATCH_IN_USE]: IN_USE });

let turn = 0;

/** The memory of every array in scratch, however deep it lies: for each buffer, from its first view's start to its end. */
function scratchStarts(): Map<ArrayBufferLike, number> {
  // A kernel keeps its constant tables before its scratch.
  const starts = new Map<ArrayBufferLike, number>();
  // The tables of scratch are its prototype.
  const reached = new Set<unknown>(Array.from(IN_USE, (memory): unknown => Object.getPrototypeOf(memory)));
  for (const value of reached) {
    if (ArrayBuffer.isView(value))
      starts.set(value.buffer, Math.min(value.byteOffset, starts.get(value.buffer) ?? Infinity));
    else if (typeof value === 'object' && value) for (const member of Object.values(value)) reached.add(member);
  }
  return starts;
}

/** Overwrites all scratch with junk, and returns how many bytes that was. */
export function spoilScratch(): number {
  const junk = JUNK[turn++ % JUNK.length];
  let total = 0;
  for (const [buffer, start] of scratchStarts())
    if (buffer.byteLength > start) total += Buffer.from(buffer, start).fill(junk).length;
  return total;
}

/** The same coder, with scratch overwritten at every pause: each time that it has returned from `read`. */
export function spoiling<Spoilt extends Coder<never>>(coder: Spoilt): Spoilt {
  const read = coder.read.bind(coder);
  coder.read = () => {
    spoilScratch();
    return read();
  };
  return coder;
}

/** The byte calls and coders of a codec, with scratch overwritten before every call and at every pause. */
export function withSpoiltScratch(codec: Codec): Codec {
  return {
    ...codec,
    compress: (input, options) => (spoilScratch(), codec.compress(input, options)),
    decompress: (input, options) => (spoilScratch(), codec.decompress(input, options)),
    createCompressor: (options) => spoiling(codec.createCompressor(options)),
    createDecompressor: (options) => spoiling(codec.createDecompressor(options)),
  };
}
