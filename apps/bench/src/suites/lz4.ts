import * as lz4 from '@lz/lz4';
import type * as Lz4Napi from 'lz4-napi';
import { loadAddon } from '../addons.js';
import {
  framePackers,
  frameUnpackers,
  raceBlockCompressors,
  raceBlockDecompressors,
  restoringWith,
  type BlockPeer,
} from '../lz4-races.js';
import { isInstalled, program, run } from '../programs.js';
import { call, raceCompressors, raceDecompressors } from '../race.js';
import { sizeTarget, speedTarget, type Context, type Section } from '../results.js';

/** The C program makes and checks the streams where it is installed. */
export const pack = (input: Uint8Array): Uint8Array =>
  isInstalled('lz4') ? run(['lz4', '-c'], input) : lz4.compress(input);
const restore = restoringWith((packed) => (isInstalled('lz4') ? run(['lz4', '-dc'], packed) : lz4.decompress(packed)));

export async function* lz4Speed(context: Context): AsyncGenerator<Section> {
  for (const level of [1, 9, 12]) {
    const title = `LZ4, level ${level}`;
    if (context.match?.test(title) === false) continue;
    const peer = `lz4 -${level} -c`;
    const contenders = [
      ...(level === 1 ? framePackers() : [call('@lz', (input) => lz4.compress(input, { level }))]),
      program(context, peer),
    ];
    const rows = await raceCompressors({ ...context, rounds: level === 12 ? 1 : context.rounds }, contenders, restore);
    yield {
      title,
      rows,
      targets: [sizeTarget(rows, peer, 1.05), ...(level === 1 ? [speedTarget(rows, ['lz4js'], 1.8)] : [])],
    };
  }
}

export async function* unlz4Speed(context: Context): AsyncGenerator<Section> {
  for (const isTold of [true, false]) {
    const contenders = [
      ...frameUnpackers((index) => (isTold ? context.inputs[index].length : undefined)),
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

const WASM = 'lz4-wasm-nodejs';

async function blockPeers(): Promise<BlockPeer[]> {
  const { compress, decompress } = await import('lz4-wasm-nodejs');
  const peers: BlockPeer[] = [{ name: WASM, note: 'WebAssembly', compress, decompress }];
  const napi = loadAddon<typeof Lz4Napi>('lz4-napi');
  if (napi) {
    peers.push({
      name: 'lz4-napi',
      note: 'native',
      compress: (input) => napi.compressSync(Buffer.from(input.buffer, input.byteOffset, input.length)),
      decompress: (input) => napi.uncompressSync(input),
    });
  }
  return peers;
}

/** Apart from lz4js, since the WebAssembly peer's memory grows, which slows every array in the process. */
export async function* lz4Blocks(context: Context): AsyncGenerator<Section> {
  const peers = await blockPeers();
  const packing = await raceBlockCompressors(context, peers);
  const targets = [speedTarget(packing, [WASM], 1), sizeTarget(packing, WASM, 1)];
  yield { title: 'LZ4 blocks, level 1', rows: packing, targets };
  const unpacking = await raceBlockDecompressors(context, peers);
  yield { title: 'LZ4 blocks, decoding', rows: unpacking, targets: [speedTarget(unpacking, [WASM], 1.2)] };
}
