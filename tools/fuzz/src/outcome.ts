/** Runs a decoder on one input, and holds it to what it promises of any input. A broken promise is thrown. */
import { LzError, concatBytes, readAll, type Codec, type DecompressOptions } from '@lz/core/internal';
import { pick, type Random } from './mutate.js';

/** The output, or the refusal. */
export type Outcome = Uint8Array | LzError;

export const sameBytes = (left: Uint8Array, right: Uint8Array): boolean => Buffer.compare(left, right) === 0;

export function ensure(holds: boolean, fault: string): asserts holds {
  if (!holds) throw new Error(fault);
}

/** For a `catch`: nothing but `LzError` may be thrown. */
export function refusal(error: unknown): LzError {
  if (!(error instanceof LzError)) throw error;
  ensure(Number.isInteger(error.offset) && error.offset >= 0, `the offset of "${error.message}" is ${error.offset}`);
  return error;
}

export function attempt<Result>(decode: () => Result): Result | LzError {
  try {
    return decode();
  } catch (error) {
    return refusal(error);
  }
}

const inWords = (outcome: Outcome): string =>
  outcome instanceof LzError ? `${outcome.code} (${outcome.message})` : `${outcome.length} bytes`;

export function ensureAlike(first: Outcome, second: Outcome, who: string): void {
  const alike =
    first instanceof LzError || second instanceof LzError
      ? (first as LzError).code === (second as LzError).code
      : sameBytes(first, second);
  ensure(alike, `${who} disagree: ${inWords(first)}, and ${inWords(second)}`);
}

/** As `ensureAlike`, and a refusal must have the same message, offset and `partial`. */
export function ensureIdentical(first: Outcome, second: Outcome, who: string): void {
  ensureAlike(first, second, who);
  if (!(first instanceof LzError && second instanceof LzError)) return;
  const [one, other] = [first, second].map(({ message, offset }) => `"${message}" at ${offset}`);
  ensure(one === other, `${who} disagree: ${one}, and ${other}`);
  ensureAlike(first.partial!, second.partial!, `before the fault, ${who}`);
}

/**
 * Decodes in one call, and again in chunks.
 * @param disturb Runs between the two. Decoders share memory, and what an earlier call left there must never show.
 */
export function decodeBothWays(
  codec: Codec,
  input: Uint8Array,
  options: DecompressOptions & { maxOutputLength: number },
  random: Random,
  disturb: () => void,
): Outcome {
  const whole = attempt(() => codec.decompress(input, options));
  const output = whole instanceof LzError ? whole.partial! : whole;
  ensure(output.length <= options.maxOutputLength, 'the output is over its limit');
  if (whole instanceof LzError)
    ensure(whole.offset <= input.length, `the offset of "${whole.message}" is past the end`);
  disturb();

  const pieces: Uint8Array[] = [];
  const longest = pick(random, input.length < 500 ? [1, 7, 100] : [50, 1000, 100_000]);
  const chunked = attempt(() => {
    const coder = codec.createDecompressor(options);
    for (let pos = 0; pos < input.length;) {
      coder.write(input.subarray(pos, (pos += 1 + random(longest))));
      for (const piece of readAll(coder)) pieces.push(piece);
    }
    coder.end();
    for (const piece of readAll(coder)) pieces.push(piece);
    ensure(coder.done, 'the coder is not done at the end');
    return concatBytes(pieces);
  });
  ensureAlike(whole, chunked, 'one call and a coder');
  ensureAlike(output, concatBytes(pieces), 'before the fault, one call and a coder');
  return whole;
}
