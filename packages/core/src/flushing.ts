/** For compressors that hold input back until they have a block, and can be told not to wait. */
import { MachineCompressor } from './coder.js';
import { optionError } from './error.js';
import type { Input } from './machine/input.js';
import type { Machine } from './machine/machine.js';
import type { Steps } from './machine/steps.js';
import { refuseStrayOptions } from './stray-options.js';
import type { Compressor } from './types.js';

/** The flushes that a coder has been asked for, and its machine has not yet reached. */
export class Flushes<Mode extends string = 'sync'> {
  /** From `next` on. Taking from an array's front is slow once it is long. */
  private queue: { offset: number; mode: Mode }[] = [];
  private next = 0;

  get nextOffset(): number {
    return this.queue[this.next]?.offset ?? Infinity;
  }

  /** Asks for a flush once the input up to `offset` is compressed. */
  add(offset: number, mode: Mode): void {
    this.queue.push({ offset, mode });
  }

  /** Says that the next flush is done, and gives its mode. */
  take(): Mode | undefined {
    const mode = this.queue[this.next++]?.mode;
    if (this.next >= this.queue.length) [this.queue, this.next] = [[], 0];
    return mode;
  }
}

export class FlushableCompressor<Mode extends string> extends MachineCompressor {
  private readonly flushes: Flushes<Mode>;
  private readonly modes: readonly Mode[];

  /** @param modes The first is the default. */
  constructor(machine: Machine, flushes: Flushes<Mode>, modes: readonly Mode[]) {
    super(machine);
    this.flushes = flushes;
    this.modes = modes;
  }

  flush(mode: Mode = this.modes[0]): void {
    if (!this.modes.includes(mode)) throw new RangeError(`the flush mode must be '${this.modes.join("' or '")}'`);
    if (this.input.closed) throw new TypeError('flush() after end()');
    this.flushes.add(this.input.written, mode);
  }
}

/** A compressor that can also flush. */
export interface FlushingCompressor extends Compressor {
  /** Ends the block, which makes all that was written so far readable. */
  flush(mode?: 'sync'): void;
}

/** Makes the `createCompressor` of a codec with one kind of flush. */
export function defineFlushable<Options>(
  encoder: (options: Options | undefined, flushes: Flushes) => Machine,
): (options?: Options) => FlushingCompressor {
  return (options) => {
    refuseStrayOptions(options);
    const flushes = new Flushes();
    return new FlushableCompressor(encoder(options, flushes), flushes, ['sync']);
  };
}

/**
 * Waits until the next block is in view: `most` bytes, or what there is before a flush or the end. A full block waits
 * for one more byte, so that chunks cannot change which is the last. The caller takes a flush that the block ends at.
 */
export function* awaitBlock(
  input: Input,
  flushes: Flushes | undefined,
  most: number,
): Steps<{ length: number; isLast: boolean; isFlushed: boolean }> {
  for (;;) {
    const toFlush = (flushes?.nextOffset ?? Infinity) - input.offset;
    if (toFlush <= Math.min(most, input.available)) return { length: toFlush, isLast: false, isFlushed: true };
    if (input.available > most) return { length: most, isLast: false, isFlushed: false };
    if (input.advance()) continue;
    if (input.closed) return { length: input.available, isLast: true, isFlushed: false };
    yield 'input';
  }
}

/** @throws RangeError if a header has been given a length, and the input so far is longer, or has ended shorter. */
export function checkInputLength(inputLength: number | undefined, found: number, isWhole: boolean): void {
  if (inputLength !== undefined && (found > inputLength || (isWhole && found < inputLength)))
    throw optionError(
      RangeError,
      'inputLength',
      `is ${inputLength}, but the input has ${isWhole ? found : 'more'} bytes`,
    );
}
