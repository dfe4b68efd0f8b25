/**
 * A format's state machine is a generator that reads an `Input` and writes an `Output`. It pauses
 * when it has no input or wants its output taken. One-shot calls and streams drive the same machine.
 */
import type { Input } from './input.js';
import type { Output } from './output.js';
import type { Steps } from './steps.js';

/** Making a generator function costs about a microsecond, so a format with short messages declares its own once. */
export type Machine = (input: Input, output: Output) => Steps<unknown>;

/** Checks the options at once, and returns the machine for one stream. */
export type Encoder<Options> = (options: Options | undefined) => Machine;

export interface Decoder<Options> {
  /** The format in error messages: the name that `looksLike` has for it, if it has one. */
  readonly format: string;
  /** Checks the format's own options at once, and returns the machine for one stream. */
  readonly open: (options: Options | undefined) => Machine;
}
