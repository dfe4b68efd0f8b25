/** The valid streams that get damaged. */
import type { Codec, OptionSpec, OptionSpecs } from '@lz/core';
// By path, so that it is built in: the test kit has no built files.
import { fibonacci, mixed, noise, periodic, records, runs, text } from '../../testkit/src/data.js';
import { pick, type Random } from './mutate.js';

export interface Seed {
  data: Uint8Array;
  options: Record<string, unknown>;
  stream: Uint8Array;
}

export const SEED_COUNT = 120;

/** Mostly short, for speed. The long ones reach the fast loops, pass the small windows and fill the dictionaries. */
export function someData(random: Random): Uint8Array {
  const length = random(pick(random, [10, 300, 300, 2000, 2000, 2000, 9000, 9000, 70_000]));
  const seed = random(1000);
  return pick(random, [
    () => text(length, seed),
    () => mixed(length, seed),
    () => runs(length, seed),
    () => records(length, seed),
    () => fibonacci(length),
    () => noise(length, seed, pick(random, [2, 4, 16, 256])),
    () => periodic(length, 1 + random(40), seed),
  ])();
}

/** Each order of magnitude is as likely as the next. */
function someValue(spec: OptionSpec, random: Random): unknown {
  if (spec.type === 'choice') return pick(random, spec.values);
  if (spec.type === 'boolean') return random(2) === 1;
  if (spec.type !== 'integer') return new TextDecoder().decode(text(1 + random(300)));
  const range = spec.max - spec.min + 1;
  return spec.min + random(range <= 32 ? range : Math.min(range, 2 << random(Math.log2(range))));
}

export function someOptions(specs: OptionSpecs, random: Random): Record<string, unknown> {
  const chosen = Object.entries(specs).filter(() => random(2) === 1);
  return Object.fromEntries(chosen.map(([name, spec]) => [name, someValue(spec, random)]));
}

export function seedsOf(codec: Codec, random: Random): Seed[] {
  const seeds: Seed[] = [];
  while (seeds.length < SEED_COUNT) {
    const [data, options] = [someData(random), someOptions(codec.info.options, random)];
    // Thousands of blocks would only make each case slow.
    if ((options.blockSize as number) < data.length / 8) continue;
    try {
      seeds.push({ data, options, stream: codec.compress(data, options) });
    } catch (error) {
      // Not all options go with each other, or with all data.
      if (!(error instanceof RangeError)) throw error;
    }
  }
  return seeds;
}
