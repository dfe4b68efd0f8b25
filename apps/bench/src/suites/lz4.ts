import * as lz4 from '@lz/lz4';
import lz4js from 'lz4js';
import { isInstalled, program, run } from '../programs.js';
import { call, raceCompressors, raceDecompressors } from '../race.js';
import { sizeTarget, speedTarget, type Context, type Section } from '../results.js';

/** The C program makes and checks the streams where it is installed. */
const pack = (input: Uint8Array): Uint8Array => (isInstalled('lz4') ? run(['lz4', '-c'], input) : lz4.compress(input));
const unpack = (packed: Uint8Array): Uint8Array =>
  isInstalled('lz4') ? run(['lz4', '-dc'], packed) : lz4.decompress(packed);

/** lz4js breaks the rules for a block's end, so the program refuses its full blocks, and it has to read them itself. */
const restore = (packed: Uint8Array, _index: number, contender: string): Uint8Array =>
  contender === 'lz4js' ? lz4js.decompress(packed) : unpack(packed);

export async function* lz4Speed(context: Context): AsyncGenerator<Section> {
  for (const level of [1, 9, 12]) {
    const peer = `lz4 -${level} -c`;
    const contenders = [
      call('@lz', (input) => lz4.compress(input, { level })),
      program(context, peer),
      level === 1 ? call('lz4js', (input) => lz4js.compress(input), 'no checksum') : undefined,
    ];
    const rows = await raceCompressors({ ...context, rounds: level === 12 ? 1 : context.rounds }, contenders, restore);
    yield {
      title: `LZ4, level ${level}`,
      rows,
      targets: [sizeTarget(rows, peer, 1.05), ...(level === 1 ? [speedTarget(rows, ['lz4js'], 1.8)] : [])],
    };
  }
}

export async function* unlz4Speed(context: Context): AsyncGenerator<Section> {
  const sizeOf = (index: number): number => context.inputs[index].length;
  for (const isTold of [true, false]) {
    const told = (index: number): number | undefined => (isTold ? sizeOf(index) : undefined);
    const contenders = [
      call('@lz', (input, index) => lz4.decompress(input, { outputLength: told(index) })),
      call('lz4js', (input, index) => lz4js.decompress(input, told(index)), 'no checksum'),
      program(context, 'lz4 -dc', lz4.compress('a')),
    ];
    const rows = await raceDecompressors(context, contenders, pack);
    yield {
      title: `LZ4 decoding, ${isTold ? 'told' : 'not told'} the size`,
      rows,
      targets: [speedTarget(rows, ['lz4js'], 1.8)],
    };
  }
}
