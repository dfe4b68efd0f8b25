import { useSimd } from '@lz/deflate/simd';
import { METHODS, loadMethod } from '@lz/registry';
import compressjs from 'compressjs';
import { slices } from '../corpus.js';
import { raceOurCompressors, raceOurDecompressors, type Entrant } from '../ours.js';
import { call, raceDecompressors } from '../race.js';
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

const variant = (method: string, name: string): Entrant => [`${method} ${name}`, method, { variant: name }];

/** The later methods of the family, each beside the one that it is most like. gzip has its kernel, as users get it. */
export async function* familySpeed(context: Context): AsyncGenerator<Section> {
  const quick: Entrant[] = [
    ['gzip 1', 'gzip', { level: 1 }],
    variant('lzrw', '1'),
    variant('lzrw', '1a'),
    entrant('lzp'),
    entrant('lzjb'),
  ];
  const entrants = [...quick, variant('lzrw', '3a')];
  const packers = await raceOurCompressors(context, entrants);
  yield { title: 'compressing', rows: packers, targets: atLeastOf(packers.slice(0, quick.length), 1.2) };
  yield { title: 'decompressing', rows: await raceOurDecompressors(context, entrants), targets: [] };

  for (const [bound, ...alike] of [
    [0.5, entrant('lzss'), variant('lzfg', 'a1'), variant('lzfg', 'a2')],
    [0.3, entrant('lzw'), entrant('lzy')],
  ] as const) {
    for (const [title, race] of Object.entries({
      compressing: raceOurCompressors,
      decompressing: raceOurDecompressors,
    })) {
      const rows = await race(context, alike);
      yield { title, rows, targets: atLeastOf(rows, bound) };
    }
  }
}

/** Formats for other programs' sake, which have no race of their own. */
const WITHOUT_PEERS = ['deflate64', 'implode', 'shrink', 'szdd', 'okumura', 'heatshrink', 'packbits'];

/** The methods that have no peer, in one race, with three that do for scale. Some are slow, so it is on slices. */
export async function* otherMethods(context: Context): AsyncGenerator<Section> {
  const names = METHODS.filter(({ name, framed }) => framed || WITHOUT_PEERS.includes(name)).map(({ name }) => name);
  const entrants = ['gzip', 'lz4', 'bzip2'].map(entrant);
  for (const name of names.sort()) {
    const spec = (await loadMethod(name)).info.options.variant;
    entrants.push(...(spec?.type === 'choice' ? spec.values.map((value) => variant(name, value)) : [entrant(name)]));
  }
  const inputs = slices(context.inputs, 1_000_000);
  const on = 'at the defaults, on the first 1 MB of each file';
  yield { title: `compressing ${on}`, rows: await raceOurCompressors(context, entrants, inputs), targets: [] };
  yield { title: `decompressing ${on}`, rows: await raceOurDecompressors(context, entrants, inputs), targets: [] };
}

export async function* lzjbSpeed(context: Context): AsyncGenerator<Section> {
  const [ours, theirs] = [await loadMethod('lzjb'), compressjs.Lzjb];
  const contenders = [
    call('compressjs', (input) => theirs.decompressFile(theirs.compressFile(input) as Uint8Array) as Uint8Array),
    call('@lz', (input) => ours.decompress(ours.compress(input)), 'in the frame, with its checksums'),
  ];
  const rows = await raceDecompressors(context, contenders, (input) => input);
  yield { title: 'LZJB, there and back', rows, targets: atLeastOf(rows, 3) };
}
