import { gunzipSync, gzipSync } from 'node:zlib';
import { entropy, measures, type Measures } from '@lz/core';
import { loadMethod } from '@lz/registry';

export interface Measurement extends Measures {
  experiment: string;
  /** A line in the experiment's chart, and the place on it. */
  series: string;
  x: number | string;
  method: string;
  options: string;
  file: string;
  originalBytes: number;
  compressedBytes: number;
  entropy: number;
  compressMBps: number;
  decompressMBps: number;
  /** Of the method's own process, with the file in it. */
  peakMB?: number;
}

type Coding = (input: Uint8Array, options?: object) => Uint8Array;

/** gzip at its default, by others. */
export const PEERS: Record<string, () => Promise<Coding[]>> = {
  'node:zlib': () => Promise.resolve([(input) => gzipSync(input), (input) => gunzipSync(input)]),
  pako: () => import('pako').then((pako) => [(input) => pako.gzip(input), (input) => pako.ungzip(input)]),
  fflate: () =>
    import('fflate').then((fflate) => [(input) => fflate.gzipSync(input), (input) => fflate.gunzipSync(input)]),
};

/** The best time of as many runs as fit in `budgetMs`. */
function timed(work: () => Uint8Array, budgetMs: number): [Uint8Array, number] {
  for (let best = Infinity, deadline = performance.now() + budgetMs; ;) {
    const start = performance.now();
    const result = work();
    best = Math.min(best, performance.now() - start);
    if (performance.now() >= deadline) return [result, best];
  }
}

export type Job = Pick<Measurement, 'experiment' | 'series' | 'x' | 'method'> & { options?: object };

export async function measure(
  { options = {}, ...job }: Job,
  file: string,
  data: Uint8Array,
  budgetMs = 0,
): Promise<Measurement> {
  const [compress, decompress] =
    (await PEERS[job.method]?.()) ??
    (await loadMethod(job.method).then((codec): Coding[] => [
      (input) => codec.compress(input, options),
      (input) => codec.decompress(input, { maxOutputLength: data.length }),
    ]));
  const [packed, packMs] = timed(() => compress(data), budgetMs);
  const [unpacked, unpackMs] = timed(() => decompress(packed), budgetMs);
  if (Buffer.compare(unpacked, data) !== 0) throw new Error(`${job.method} gave wrong bytes for ${file}`);
  return {
    ...job,
    options: JSON.stringify(options),
    file,
    originalBytes: data.length,
    compressedBytes: packed.length,
    ...measures(data.length, packed.length),
    entropy: entropy(data),
    compressMBps: data.length / 1000 / packMs,
    decompressMBps: data.length / 1000 / unpackMs,
  };
}
