/** BGZF's two readers, against the ordinary gzip decoder. */
import { LzError, concatBytes } from '@lz/core/internal';
import { openBgzf } from '@lz/deflate/bgzf';
import * as gzip from '@lz/deflate/gzip';
import * as parallel from '@lz/deflate/parallel';
import { mutate, pick, type Random } from '../mutate.js';
import { attempt, ensure, ensureIdentical, refusal, sameBytes } from '../outcome.js';
import { seedsOf } from '../seeds.js';
import { LIMIT, type Target } from '../target.js';

const SEED_COUNT = 12;

async function someFile(contents: Uint8Array[], random: Random): Promise<{ file: Uint8Array; index: Uint8Array }> {
  const parts = Array.from({ length: 1 + random(5) }, () => pick(random, contents));
  // Each is a block and an end block.
  const files = await Promise.all(parts.map((part) => parallel.compress(part, { bgzf: true, level: random(10) })));
  const entries = parts
    .slice(1)
    .flatMap((_, last) => [files, parts].map((all) => concatBytes(all.slice(0, last + 1)).length));
  return {
    file: concatBytes(files),
    index: new Uint8Array(BigUint64Array.from([parts.length - 1, ...entries], BigInt).buffer),
  };
}

export async function bgzfTarget(seedRandom: Random): Promise<Target> {
  const contents = seedsOf(gzip, seedRandom).map(({ data }) => data.subarray(0, 5000));
  const seeds = [];
  while (seeds.length < SEED_COUNT) seeds.push(await someFile(contents, seedRandom));
  return damaging(seeds);
}

const damaging =
  (seeds: { file: Uint8Array; index: Uint8Array }[]): Target =>
  (random) => {
    const seed = pick(random, seeds);
    const harmsIndex = random(4) === 0;
    const input = harmsIndex ? seed.file : mutate(seed.file, random);
    const index = harmsIndex ? mutate(seed.index, random) : pick(random, [undefined, seed.index]);
    const options = { maxOutputLength: pick(random, [LIMIT, LIMIT, random(9000)]) };
    return {
      input,
      options: { ...options, index: index && [...index] },
      async run(): Promise<boolean> {
        const threaded = await parallel.decompress(input, { ...options, threads: 2 }).catch(refusal);
        ensureIdentical(
          attempt(() => gzip.decompress(input, options)),
          threaded,
          'one thread and two',
        );

        const whole = await openBgzf(input, { index })
          .then(({ read }) => read(0, LIMIT))
          .catch(refusal);
        if (whole instanceof LzError) return false;
        const expected = attempt(() => gzip.decompress(input));
        ensure(!(expected instanceof LzError) && sameBytes(whole, expected), 'all ranges are not what gunzip gives');
        return true;
      },
    };
  };
