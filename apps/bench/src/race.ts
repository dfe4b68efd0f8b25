/** Times contenders in turns, so that a change in the machine's speed falls on all alike. */
import { totalLength } from './corpus.js';
import type { Context, Row } from './results.js';

export interface Contender {
  name: string;
  note?: string;
  /** Untimed set-up for one input. Returns the work to time, which returns how to fetch its output. */
  prepare(input: Uint8Array, index: number): () => Fetch | Promise<Fetch>;
}

type Fetch = () => Uint8Array;

/** A function in this process. */
export function call(
  name: string,
  work: (input: Uint8Array, index: number) => Uint8Array | Promise<Uint8Array>,
  note?: string,
): Contender {
  return {
    name,
    note,
    prepare: (input, index) => async () => {
      const output = await work(input, index);
      return () => output;
    },
  };
}

/** Work whose output stays in pieces, which are joined outside the timing. */
export function callInPieces(
  name: string,
  work: (input: Uint8Array, index: number) => Uint8Array[],
  note?: string,
): Contender {
  return {
    name,
    note,
    prepare: (input, index) => () => {
      const pieces = work(input, index);
      return () => Buffer.concat(pieces);
    },
  };
}

interface Course {
  inputs: readonly Uint8Array[];
  originals: readonly Uint8Array[];
  /** Turns an output back into the original, for checking it. Without it, outputs are the originals. */
  restore?: (output: Uint8Array, index: number, contender: string) => Uint8Array;
}

export function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

async function race(
  { rounds, statistic }: Context,
  entrants: (Contender | undefined)[],
  course: Course,
): Promise<Row[]> {
  const { inputs, originals, restore } = course;
  const contenders = entrants.filter((entrant) => entrant !== undefined);
  const details = contenders.map(() => inputs.map(() => ({ milliseconds: Infinity, bytes: 0 })));
  const times = contenders.map(() => inputs.map((): number[] => []));
  for (let round = 0; round < rounds; round++) {
    for (const [index, input] of inputs.entries()) {
      for (let turn = 0; turn < contenders.length; turn++) {
        // Who goes first and who follows whom both change. Each finds the caches and the allocator as the last left
        // them, and after a program has been forked, the first write to any page of this process is a fault.
        const place = ((round % 2 === 0 ? turn : contenders.length - 1 - turn) + (round >> 1)) % contenders.length;
        const contender = contenders[place];
        const work = contender.prepare(input, index);
        // Nobody pays for another's garbage.
        if (originals[index].length > 1e6) globalThis.gc?.();
        const start = performance.now();
        const fetch = await work();
        const taken = times[place][index];
        taken.push(performance.now() - start);
        const milliseconds = statistic === 'median' ? median(taken) : Math.min(...taken);
        const output = fetch();
        details[place][index] = { milliseconds, bytes: output.length };
        if (Buffer.compare(restore?.(output, index, contender.name) ?? output, originals[index]) !== 0) {
          throw new Error(`${contender.name} gave wrong bytes for input ${index + 1}`);
        }
      }
    }
  }
  const length = totalLength(originals);
  return contenders.map(({ name, note }, place) => {
    const sum = (key: 'milliseconds' | 'bytes'): number =>
      details[place].reduce((total, detail) => total + detail[key], 0);
    const size = restore && { bytes: sum('bytes'), ratio: sum('bytes') / length };
    return { name, note, MBps: length / 1000 / sum('milliseconds'), ...size, details: details[place] };
  });
}

/** Every output is checked through `restore`. A contender that is undefined is not installed. */
export function raceCompressors(
  context: Context,
  contenders: (Contender | undefined)[],
  restore: NonNullable<Course['restore']>,
  originals: readonly Uint8Array[] = context.inputs,
): Promise<Row[]> {
  return race(context, contenders, { inputs: originals, originals, restore });
}

/** All decode the same streams, which `pack` makes. */
export function raceDecompressors(
  context: Context,
  contenders: (Contender | undefined)[],
  pack: (original: Uint8Array) => Uint8Array,
  originals: readonly Uint8Array[] = context.inputs,
): Promise<Row[]> {
  return race(context, contenders, { inputs: originals.map((original) => pack(original)), originals });
}
