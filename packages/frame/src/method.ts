/** What a method with no outside format gives the frame: its options, and two block functions. */
import { LzError, resolveOptions, type OptionSpecs, type Settings } from '@lz/core/internal';

export interface FramedMethod<S extends OptionSpecs> {
  /** Also its id in the frame: at most 16 ASCII characters. */
  readonly name: string;
  readonly summary: string;
  readonly options: S;
  /** The options that decoding needs, as the header stores them. Neither this order nor that of a choice's values may change. */
  readonly stored: readonly (keyof S & string)[];
  /** Its bare block for no data has bytes, such as a header, so its block functions are given that case too. */
  readonly codesEmpty?: boolean;
  /** Checks options against each other, with a `RangeError`, and fills in those that follow from others. */
  settle?(settings: Settings<S>): void;
}

/** How many bytes after a `Block` may be read or written: zeros after a source, anything after a target. */
export const BLOCK_SLACK = 64;

export interface Block {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly length: number;
}

/**
 * Returns the bare bits of `input`, which is not empty. They may be in `scratch`, which is longer than the input, or in
 * other memory that the next call reuses. `settings` is one object for all blocks of a stream, and goes with it.
 */
export type BlockEncoder<S extends OptionSpecs> = (
  input: Uint8Array,
  settings: Settings<S>,
  scratch: Uint8Array,
) => Uint8Array;

/** Fills `target`, which is not empty, and returns how many bytes of `source` it used: more than it has, if it is cut. */
export type BlockDecoder<S extends OptionSpecs> = (source: Block, target: Block, settings: Settings<S>) => number;

/** For a block decoder to throw. Past the source's end a fault only shows that it is cut. */
export function badBlock(source: Block, offset: number, message: string): LzError {
  if (offset > source.length) return new LzError('LZ_TRUNCATED', 'unexpected end of the block', source.length);
  return new LzError('LZ_CORRUPT', message, offset);
}

export function settingsOf<S extends OptionSpecs>(method: FramedMethod<S>, options: object | undefined): Settings<S> {
  const settings = resolveOptions(method.options, options);
  method.settle?.(settings);
  return settings;
}
