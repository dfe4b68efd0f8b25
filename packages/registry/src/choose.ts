/** Picks a method by trying some on samples. It goes by sizes alone, so the same input always gets the same choice. */
import { concatBytes, resolveOptions, toBytes } from '@lz/core/internal';
import { toRandomAccess, type ArchiveSource, type RandomAccess } from '@lz/core/internal/archive';
import { METHODS, findMethod, type Method } from './methods.js';

export const PREFERENCES = ['size', 'speed', 'portable'] as const;

export interface Trial {
  method: Method;
  /** To compress with. */
  options: { level?: number };
  /** On the sample. */
  ratio: number;
}

export interface Choice extends Trial {
  /** The last round, best first. */
  trials: Trial[];
  sampledBytes: number;
  reason: string;
}

type Candidate = Omit<Trial, 'ratio'>;

const OPTIONS = { prefer: { type: 'choice', values: PREFERENCES, default: 'size' } } as const;

/** These gain most from long inputs, so a short sample may not rule them out. */
const SLOW_STARTERS = ['ppm', 'bzip2', 'lzx'];

const GOALS = {
  size: 'the smallest',
  speed: 'the smallest of the quick methods',
  portable: 'the smaller of gzip and bzip2',
};

/** `count` stretches from across the source, or all of it if that is no more. */
async function sample(source: RandomAccess, count: number, length: number): Promise<Uint8Array> {
  if (source.size <= count * length) return toBytes(await source.read(0, source.size));
  const starts = Array.from({ length: count }, (_, index) =>
    Math.floor(((index + 0.5) * source.size) / count - length / 2),
  );
  return concatBytes(await Promise.all(starts.map(async (start) => toBytes(await source.read(start, length)))));
}

async function rank(candidates: Candidate[], data: Uint8Array): Promise<Trial[]> {
  const trials: Trial[] = [];
  for (const { method, options } of candidates) {
    trials.push({
      method,
      options,
      ratio: (await method.load()).compress(data, options).length / Math.max(1, data.length),
    });
  }
  return trials.sort((a, b) => a.ratio - b.ratio);
}

/** Only methods whose streams have a checksum and tell their format are chosen. At most about 5 MB are read. */
export async function chooseMethod(
  input: ArchiveSource,
  options?: { prefer?: (typeof PREFERENCES)[number] },
): Promise<Choice> {
  const { prefer } = resolveOptions(OPTIONS, options);
  const source = toRandomAccess(input);
  const named = (...names: string[]): Candidate[] => names.map((name) => ({ method: findMethod(name), options: {} }));
  let candidates = named('gzip', 'bzip2');
  if (prefer === 'speed')
    candidates = [{ method: findMethod('gzip'), options: { level: 1 } }, ...named('huffman', 'rle')];
  if (prefer === 'size') {
    const all = [
      ...candidates,
      ...named('zlib', ...METHODS.filter((method) => method.framed).map((method) => method.name)),
    ];
    const first = await rank(all, await sample(source, 8, 1 << 15));
    candidates = first.filter(({ method }, place) => place < 3 || SLOW_STARTERS.includes(method.name));
  }
  // Long stretches, so that far repeats show.
  const data = await (prefer === 'speed' ? sample(source, 8, 1 << 15) : sample(source, 3, 3 << 19));
  const trials = await rank(candidates, data);
  const figures = trials.map(({ method, ratio }) => `${method.name} ${(100 * ratio).toFixed(1)}%`).join(', ');
  return {
    ...trials[0],
    trials,
    sampledBytes: data.length,
    reason: `${GOALS[prefer]} on a sample of ${data.length} bytes: ${figures}`,
  };
}
