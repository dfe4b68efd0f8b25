/** The settings that the report tries. */
import { extname } from 'node:path';
import { listCorpus, type CorpusFile } from '../corpus.js';
import type { Job } from './measurement.js';

const QUICK_FILES = 9;
const QUICK_LENGTH = 150_000;

/** One file at a time; in quick mode, the starts of a few from across the list. */
export function* reportFiles(folder: string, quick: boolean): Generator<CorpusFile> {
  const files = listCorpus(folder);
  const step = quick ? Math.ceil(files.length / QUICK_FILES) : 1;
  for (let index = 0; index < files.length; index += step) yield files[index].read(quick ? QUICK_LENGTH : Infinity);
}

/** By the name where that tells; the Silesia files `mr` and `x-ray` are images, and `reymont` a PDF. */
export function kindOf(name: string, data: Uint8Array): string {
  const label = extname(name).slice(1).toLowerCase() || name.replace(/.*[\\/]/, '');
  if (/^(bmp|tiff?|png|jpe?g|gif|p[bgp]m|mr|x-ray|pic|ptt5)$/.test(label)) return 'images';
  if (/^(wav|aiff?|au|flac|mp3|ogg)$/.test(label)) return 'sound';
  if (/^(pdf|docx?|xlsx?|od[ts]|rtf|html|xml|reymont)$/.test(label)) return 'documents';
  return data.subarray(0, 4096).every((byte) => byte >= 9) ? 'text' : 'other data';
}

export interface Sweep {
  title: string;
  axis: string;
  jobs: Omit<Job, 'experiment'>[];
  /** A chart for each kind of data. */
  byKind?: boolean;
}

const line = (
  series: string,
  method: string,
  option: string,
  values: (number | string)[],
  fixed: object = {},
): Sweep['jobs'] => values.map((x) => ({ series, method, x, options: { ...fixed, [option]: x } }));

const windows = (values: number[]): Sweep['jobs'] =>
  ['lz77', 'lzss'].flatMap((method) =>
    [30, 60, 120].flatMap((lookahead) =>
      line(`${method}, look-ahead ${lookahead}`, method, 'window', values, { lookahead }),
    ),
  );

const PRUNING = {
  interval: [10, 30, 100, 300, 1000],
  threshold: [-1000, -100, -10, 0],
  minUses: [0, 1, 2, 4],
  keepBits: [0, 8, 9, 10, 11],
};

export const SWEEPS: Sweep[] = [
  {
    title: 'LZ77 and LZSS against the window',
    axis: 'window in bytes',
    jobs: windows([6000, 9000, 12000, 15000, 18000, 21000]),
  },
  {
    title: 'LZ77 and LZSS against larger windows',
    axis: 'window in bytes',
    jobs: windows([8192, 16384, 32768, 65534]),
  },
  {
    title: 'LZ78 and LZW against the dictionary',
    axis: 'dictionary entries',
    jobs: ['lz78', 'lzw'].flatMap((method) =>
      line(method, method, 'maxEntries', [5000, 10000, 15000, 20000, 25000, 30000]),
    ),
  },
  {
    title: 'DEFLATE: fixed and dynamic codes, greedy and lazy',
    axis: 'strategy',
    jobs: [false, true].flatMap((lazy) =>
      line(lazy ? 'lazy' : 'greedy', 'deflate', 'strategy', ['fixed', 'default'], { lazy }),
    ),
  },
  {
    title: 'LZW variants against the width',
    axis: 'maximum code width in bits',
    byKind: true,
    jobs: ['lru', 'reset', 'lzmw', 'lzap', 'prune', 'huffman'].flatMap((name) =>
      line(name, `lzw-${name}`, 'bits', [10, 11, 12, 13, 14, 15]),
    ),
  },
  ...Object.entries(PRUNING).map(([option, values]) => ({
    title: `Pruning at 12 bits against ${option}`,
    axis: option,
    jobs: line('prune', 'lzw-prune', option, values, { bits: 12 }),
  })),
];

export const INPUT_SIZE_AXIS = 'input size in bytes';
export const INPUT_SIZES = [1e3, 1e4, 1e5, 1e6, 5e6, 15e6];
export const SIZE_METHODS = ['gzip', 'bzip2', 'lzx', 'lzss', 'lzw', 'huffman'];
