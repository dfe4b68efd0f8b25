import { METHODS } from '@lz/registry';
import { noise, periodic, prose } from '../inputs.js';
import { raceOurCompressors, raceOurDecompressors, type Entrant } from '../ours.js';
import { atLeast, atMost, type Context, type Row, type Section, type Target } from '../results.js';

const entrant = (method: string): Entrant => [method, method];

/** The first row is the yardstick. */
const atLeastOf = ([first, ...others]: Row[], bound: number): Target[] =>
  others.map((row) => atLeast(`${row.name} over ${first.name}`, row.MBps / first.MBps, bound));

export async function* classicSpeed(context: Context): AsyncGenerator<Section> {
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

/** Times are of compressing and decompressing together. */
export async function* worstCases(context: Context): AsyncGenerator<Section> {
  const length = 4_000_000;
  const kinds = {
    text: prose(context.inputs, length),
    zeros: new Uint8Array(length),
    'period 3': periodic(length, 3),
    'period 17': periodic(length, 17),
    noise: noise(length),
  };
  const names = Object.keys(kinds);
  const inputs = [...Object.values(kinds), ...Object.values(kinds).map((data) => data.subarray(0, length / 10))];
  const entrants: Entrant[] = [
    ...METHODS.map(({ name }) => entrant(name)),
    ['lzss, tree', 'lzss', { finder: 'binary-tree' }],
  ];
  const [overText, overTenth]: Target[][] = [[], []];
  for (const one of entrants) {
    const rows = [
      ...(await raceOurCompressors(context, [one], inputs)),
      ...(await raceOurDecompressors(context, [one], inputs)),
    ];
    const time = (index: number): number => rows[0].details[index].milliseconds + rows[1].details[index].milliseconds;
    const worst = (shares: number[], bound: number): Target =>
      atMost(`${one[0]} (${names[shares.indexOf(Math.max(...shares))]})`, Math.max(...shares), bound);
    overText.push(
      worst(
        names.map((_, index) => time(index) / time(0)),
        3,
      ),
    );
    overTenth.push(
      worst(
        names.map((_, index) => time(index) / time(index + names.length)),
        12,
      ),
    );
  }
  yield {
    title: 'The worst time on 4 MB of zeros, short periods or noise, over that on text',
    rows: [],
    targets: overText,
  };
  yield { title: 'The worst time on 4 MB over that on 400 kB', rows: [], targets: overTenth };
}
