/** The cases of any codec. What is known of its format makes them reach deeper, and judges them more strictly. */
import { LzError, type Codec } from '@lz/core';
import { mutate, pick, type Random } from '../mutate.js';
import { decodeBothWays, ensure, ensureIdentical, sameBytes, type Outcome } from '../outcome.js';
import { seedsOf, someOptions, type Seed } from '../seeds.js';
import { LIMIT, type Target } from '../target.js';

type Awaitable<Value> = Value | Promise<Value>;

export interface Format {
  /** The same data and options as another encoder writes them. */
  rewrite?(seed: Seed, random: Random): Awaitable<Uint8Array>;
  /** Damages a stream and makes its checksums right again. */
  forge?(seed: Seed, random: Random): Awaitable<Uint8Array>;
  /** Another decoder's output, if it takes all of the input as valid; null if it is known to lack a feature of the input. */
  reference?(input: Uint8Array, options: Seed['options'], ours: Outcome): Awaitable<Uint8Array | undefined | null>;
  /** For a codec with two engines, which must agree in everything: switches to the first, or the second. */
  useEngine?(first: boolean): unknown;
  /** Tries the codec's other ways to read. */
  alsoCheck?(input: Uint8Array, outcome: Outcome): Awaitable<void>;
}

function compare(outcome: Outcome, theirs: Uint8Array | undefined | null): void {
  if (theirs === null) return;
  if (outcome instanceof LzError) {
    ensure(!theirs, `refused what the reference accepts: ${outcome.message}`);
  } else {
    ensure(theirs !== undefined, 'accepted what the reference refuses');
    ensure(sameBytes(outcome, theirs), 'the reference gives other bytes');
  }
}

/** Of the cases for a codec with two engines, one in this many also compresses. */
const COMPRESSED_SHARE = 8;

function compareCompressors(codec: Codec, format: Format, data: Uint8Array, options: Seed['options']): void {
  const [first, second] = [true, false].map((engine) => (format.useEngine!(engine), codec.compress(data, options)));
  ensure(sameBytes(first, second), 'the two engines compress differently');
}

/** Damage can repeat a whole member. */
function isRepeatOf(output: Uint8Array, data: Uint8Array): boolean {
  if (output.length <= data.length || data.length === 0) return sameBytes(output, data);
  return sameBytes(output.subarray(0, data.length), data) && isRepeatOf(output.subarray(data.length), data);
}

export async function codecTarget(codec: Codec, format: Format, seedRandom: Random): Promise<Target> {
  const seeds = seedsOf(codec, seedRandom);
  for (const seed of seeds.slice(seeds.length / 2))
    seed.stream = (await format.rewrite?.(seed, seedRandom)) ?? seed.stream;
  const short = seeds.filter(({ data }) => data.length > 500 && data.length < 5000);
  return async (random) => {
    const [seed, other] = [pick(random, seeds), pick(random, short)];
    const forged = random(3) > 0 ? await format.forge?.(seed, random) : undefined;
    const input = forged ?? mutate(seed.stream, random);
    const twist = pick(random, [
      ...Array<undefined>(6),
      { outputLength: seed.data.length },
      { outputLength: random(2 * seed.data.length + 1) },
      { maxOutputLength: random(seed.data.length + 2) },
      { trailing: 'ignore' as const },
    ]);
    const options = { ...seed.options, maxOutputLength: LIMIT, ...twist };
    // A stream with no header may be read with other settings than it was written with.
    const strange = { ...options, ...someOptions(codec.info.decompressOptions, random) };
    if (twist && random(3) === 0 && takes(codec, strange)) Object.assign(options, strange);
    return {
      input,
      options,
      async run(): Promise<boolean> {
        const disturb = (): unknown =>
          codec.decompress(other.stream, { ...other.options, outputLength: other.data.length });
        format.useEngine?.(true);
        const outcome = decodeBothWays(codec, input, options, random, disturb);
        if (format.useEngine) {
          format.useEngine(false);
          ensureIdentical(outcome, decodeBothWays(codec, input, options, random, disturb), 'the two engines');
          if (random(COMPRESSED_SHARE) === 0)
            compareCompressors(codec, format, mutate(seed.data, random), seed.options);
        }
        const accepted = !(outcome instanceof LzError);
        if (!twist) await format.alsoCheck?.(input, outcome);
        // Adler-32 is weak on short data, so where there is a reference, that decides.
        if (format.reference) {
          if (!twist && (outcome as LzError).code !== 'LZ_LIMIT')
            compare(outcome, await format.reference(input, options, outcome));
        } else if (
          accepted &&
          codec.info.checksum &&
          seed.options.checksum !== false &&
          seed.options.check !== 'none' &&
          !forged
        ) {
          ensure(isRepeatOf(outcome, seed.data), 'wrong bytes got past a checksum');
        }
        return accepted;
      },
    };
  };
}

function takes(codec: Codec, options: object): boolean {
  try {
    return Boolean(codec.createDecompressor(options));
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
}
