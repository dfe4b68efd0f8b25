import { NO_BYTES, type Input, type Steps } from '@lz/core/internal';

/** What the encoder reads. */
export interface Source {
  /** From 1 to `most` bytes, which are valid until the next call; or none, at the end. */
  read(most: number): Steps<Uint8Array>;
  /** How many bytes are left at most. It only sizes memory, so it may be `Infinity`, and may depend on chunks. */
  left(): number;
}

/**
 * The next `length` bytes of an input, or as many as it has.
 * @param see Is shown them as they are read.
 */
export function sourceOf(input: Input, length = Infinity, see?: (bytes: Uint8Array) => void): Source {
  const end = input.offset + length;
  return {
    *read(most): Steps<Uint8Array> {
      if (input.offset === end || !(yield* input.has(1))) return NO_BYTES;
      const bytes = input.take(Math.min(most, input.available, end - input.offset));
      see?.(bytes);
      return bytes;
    },
    left: () => Math.min(end, input.closed ? input.written : Infinity) - input.offset,
  };
}
