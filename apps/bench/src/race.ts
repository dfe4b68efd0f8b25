/** Times contenders in turns, so that a change in the machine's speed falls on all alike. It also runs in browsers. */
import { concatBytes } from '@lz/core/internal';
import type { Context, Row } from './results.js';
import { median, orderIn, spreadOf, sum } from './statistics.js';

export interface Contender {
  name: string;
  note?: string;
  /** Untimed set-up for one input. Returns the work to time, which returns how to fetch its output. */
  prepare(input: Uint8Array, index: number): () => Fetch | Promise<Fetch>;
  /** The milliseconds that it takes with no work to do, which are taken off its time. */
  startUp?(): number;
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
  work: (input: Uint8Array, index: number) => Uint8Array[] | Promise<Uint8Array[]>,
  note?: string,
): Contender {
  return {
    name,
    note,
    prepare: (input, index) => async () => {
      const pieces = await work(input, index);
      return () => concatBytes(pieces);
    },
  };
}

interface Course {
  inputs: readonly Uint8Array[];
  originals: readonly Uint8Array[];
  /** Turns an output back into the original, for checking it. Without it, outputs are the originals. */
  restore?: (output: Uint8Array, index: number, contender: string) => Uint8Array;
}

function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

/** On an input so short that start-up is nearly all of the time, the rest is noise, and may not come out as nothing. */
const MIN_SHARE_LEFT = 0.1;

/**
 * A contender's figures.
 * @param times For each input, the milliseconds of each round.
 * @param length Of the originals.
 */
export function rowOf(name: string, times: number[][], sizes: number[], length: number): Row {
  const details = times.map((rounds, index) => ({ milliseconds: median(rounds), bytes: sizes[index] }));
  const totals = times[0].map((_, round) => sum(times.map((rounds) => rounds[round])));
  return { name, MBps: length / 1000 / sum(times.map(median)), spread: spreadOf(totals), details };
}

async function race(rounds: number, entrants: (Contender | undefined)[], course: Course): Promise<Row[]> {
  const { inputs, originals, restore } = course;
  const contenders = entrants.filter((entrant) => entrant !== undefined);
  const sizes = contenders.map((): number[] => []);
  const times = contenders.map(() => inputs.map((): number[] => []));
  for (let round = 0; round < rounds; round++) {
    for (const [index, input] of inputs.entries()) {
      for (const place of orderIn(round, contenders.length)) {
        const contender = contenders[place];
        const work = contender.prepare(input, index);
        // No collection is forced between turns: it throws pako's and fflate's compiled code away, and halves their speed.
        const start = performance.now();
        const fetch = await work();
        const time = performance.now() - start;
        times[place][index].push(Math.max(time - (contender.startUp?.() ?? 0), time * MIN_SHARE_LEFT));
        const output = fetch();
        sizes[place][index] = output.length;
        if (!sameBytes(restore?.(output, index, contender.name) ?? output, originals[index])) {
          throw new Error(`${contender.name} gave wrong bytes for input ${index + 1}`);
        }
      }
    }
  }
  const length = sum(originals.map((original) => original.length));
  return contenders.map(({ name, note }, place) => {
    const bytes = sum(sizes[place]);
    return {
      ...rowOf(name, times[place], sizes[place], length),
      note,
      ...(restore && { bytes, ratio: bytes / length }),
    };
  });
}

export type Setting = Pick<Context, 'rounds' | 'inputs'>;

/** Every output is checked through `restore`. A contender that is undefined is not installed. */
export function raceCompressors(
  { rounds, inputs }: Setting,
  contenders: (Contender | undefined)[],
  restore: NonNullable<Course['restore']>,
  originals: readonly Uint8Array[] = inputs,
): Promise<Row[]> {
  return race(rounds, contenders, { inputs: originals, originals, restore });
}

/** All decode the same streams, which `pack` makes. */
export function raceDecompressors(
  { rounds, inputs }: Setting,
  contenders: (Contender | undefined)[],
  pack: (original: Uint8Array) => Uint8Array,
  originals: readonly Uint8Array[] = inputs,
): Promise<Row[]> {
  return race(rounds, contenders, { inputs: originals.map((original) => pack(original)), originals });
}
