import { useSimd } from '@lz/deflate/simd';
import { raceOurCompressors, raceOurDecompressors, type Entrant } from '../ours.js';
import { atLeast, type Context, type Row, type Section, type Target } from '../results.js';

const entrant = (method: string): Entrant => [method, method];

/** The first row is the yardstick. */
const atLeastOf = ([first, ...others]: Row[], bound: number): Target[] =>
  others.map((row) => atLeast(`${row.name} over ${first.name}`, row.MBps / first.MBps, bound));

/** These are plain TypeScript, and so is their yardstick: gzip runs without its kernel. */
export async function* classicSpeed(context: Context): AsyncGenerator<Section> {
  useSimd(false);
  for (const [methods, packing] of [
    [['gzip', 'lz77', 'lzss'], 0.5],
    [['compress', 'lz78', 'lzw'], 0.8],
  ] as const) {
    const packers = await raceOurCompressors(context, methods.map(entrant));
    yield { title: 'compressing at the defaults', rows: packers, targets: atLeastOf(packers, packing) };
    const unpackers = await raceOurDecompressors(context, methods.map(entrant));
    yield { title: 'decompressing at the defaults', rows: unpackers, targets: atLeastOf(unpackers, 0.8) };
  }
}
