/** Picks a method by trying some on samples. It goes by sizes alone, so the same input always gets the same choice. */
import { Lifetime } from '@lz/async/internal';
import { toRandomAccess } from '@lz/container/internal';
import type { ArchiveSource, RandomAccess } from '@lz/core/archive';
import { concatBytes, readAll, resolveOptions, signalOf, toBytes, type Abortable } from '@lz/core/internal';
import { METHODS, type Method } from './methods.js';

/** What `chooseMethod` can aim for: the smallest output, a quick method, or a format that any system reads. */
export const PREFERENCES = ['size', 'speed', 'portable'] as const;

/** How a method did on a sample. */
export interface Trial {
  /** The method that was tried. */
  method: Method;
  /** To compress with. */
  options: { level?: number };
  /** The output's length over the sample's. */
  ratio: number;
}

/** The best trial, and how it was found. */
export interface Choice extends Trial {
  /** The last round, best first. */
  trials: Trial[];
  /** The length of that round's sample. */
  sampledBytes: number;
  /** The choice in words, with the figures. */
  reason: string;
}

type Preference = (typeof PREFERENCES)[number];
type Candidate = Omit<Trial, 'ratio'>;

const OPTIONS = { prefer: { type: 'choice', values: PREFERENCES, default: 'size' } } as const;

/** How many methods a short sample lets through to the long one, besides the slow starters. */
const FINALISTS = 3;

const withDefaults = (method: Method): Candidate => ({ method, options: {} });
const portableMethods = (): Method[] => METHODS.filter((method) => method.portable);

/** In the order of their names, which decides a tie. */
function quickCandidates(): Candidate[] {
  const quick = METHODS.filter((method) => method.quick).sort((a, b) => (a.name < b.name ? -1 : 1));
  return quick.map((method) => ({ method, options: { ...method.quick } }));
}

/** All methods whose streams have a checksum and tell their format. The portable ones come first, and so win a tie. */
async function safeCandidates(): Promise<Candidate[]> {
  const detectable = METHODS.filter((method) => method.magic.length > 0 || 'recognizes' in method);
  const candidates: Candidate[] = [];
  for (const method of new Set([...portableMethods(), ...detectable])) {
    if ((await method.load()).info.checksum) candidates.push(withDefaults(method));
  }
  return candidates;
}

function describeGoal(prefer: Preference): string {
  if (prefer === 'size') return 'the smallest';
  if (prefer === 'speed') return 'the smallest of the quick methods';
  const names = portableMethods().map((method) => method.name);
  return `the ${names.length > 2 ? 'smallest' : 'smaller'} of ${names.slice(0, -1).join(', ')} and ${names.at(-1)}`;
}

/** `count` stretches from across the source, or all of it if that is no more. */
async function sample(source: RandomAccess, count: number, length: number): Promise<Uint8Array> {
  if (source.size <= count * length) return toBytes(await source.read(0, source.size));
  const starts = Array.from({ length: count }, (_, index) =>
    Math.floor(((index + 0.5) * source.size) / count - length / 2),
  );
  return concatBytes(await Promise.all(starts.map(async (start) => toBytes(await source.read(start, length)))));
}

async function rank(candidates: Candidate[], data: Uint8Array, lifetime: Lifetime): Promise<Trial[]> {
  const trials: Trial[] = [];
  for (const { method, options } of candidates) {
    const coder = (await method.load()).createCompressor(options);
    coder.write(data);
    coder.end();
    let length = 0;
    for (const piece of readAll(coder)) {
      length += piece.length;
      await lifetime.pace();
    }
    trials.push({ method, options, ratio: length / Math.max(1, data.length) });
  }
  return trials.sort((a, b) => a.ratio - b.ratio);
}

async function finalists(source: RandomAccess, prefer: Preference, lifetime: Lifetime): Promise<Candidate[]> {
  if (prefer === 'speed') return quickCandidates();
  if (prefer === 'portable') return portableMethods().map(withDefaults);
  const trials = await rank(await safeCandidates(), await lifetime.wait(sample(source, 8, 1 << 15)), lifetime);
  return trials.filter(({ method }, place) => place < FINALISTS || method.slowStarter);
}

/**
 * Picks a method for bytes, a `Blob` or a file, of which at most about 5 MB are read. Only methods whose streams have a
 * checksum and tell their format are chosen.
 * @example
 * const { method, options } = await chooseMethod(bytes, { prefer: 'speed' });
 */
export async function chooseMethod(
  input: ArchiveSource,
  options?: { prefer?: (typeof PREFERENCES)[number] } & Abortable,
): Promise<Choice> {
  const { prefer } = resolveOptions(OPTIONS, options);
  const source = toRandomAccess(input);
  const lifetime = new Lifetime(signalOf(options));
  const candidates = await finalists(source, prefer, lifetime);
  // Long stretches, so that far repeats show.
  const data = await lifetime.wait(prefer === 'speed' ? sample(source, 8, 1 << 15) : sample(source, 3, 3 << 19));
  const trials = await rank(candidates, data, lifetime);
  const figures = trials.map(({ method, ratio }) => `${method.name} ${(100 * ratio).toFixed(1)}%`).join(', ');
  return {
    ...trials[0],
    trials,
    sampledBytes: data.length,
    reason: `${describeGoal(prefer)} on a sample of ${data.length} bytes: ${figures}`,
  };
}
