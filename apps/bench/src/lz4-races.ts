/** The LZ4 races that run both in Node and in browsers. */
import * as lz4 from '@lz/lz4';
import * as block from '@lz/lz4/block';
import { useSimd } from '@lz/lz4/simd';
import lz4js from 'lz4js';
import { andPlain } from './plain.js';
import { call, callInPieces, raceCompressors, raceDecompressors, type Contender, type Setting } from './race.js';
import type { Row } from './results.js';

type Work = (input: Uint8Array) => Uint8Array;

/** Of frames, at level 1. */
export const framePackers = (): Contender[] => [
  ...andPlain(
    useSimd,
    call('@lz', (input) => lz4.compress(input)),
  ),
  call('lz4js', (input) => lz4js.compress(input), 'no checksum'),
];

/** @param told What they are told of an input's original size. */
export const frameUnpackers = (told: (index: number) => number | undefined): Contender[] => [
  ...andPlain(
    useSimd,
    call('@lz', (input, index) => lz4.decompress(input, { outputLength: told(index) })),
  ),
  call('lz4js', (input, index) => lz4js.decompress(input, told(index)), 'no checksum'),
];

/** lz4js breaks the rules for a block's end, so the program refuses its full blocks, and it has to read them itself. */
export const restoringWith =
  (unpack: Work) =>
  (packed: Uint8Array, _index: number, contender: string): Uint8Array =>
    contender === 'lz4js' ? lz4js.decompress(packed) : unpack(packed);

/** A peer whose format is the original size, in four bytes, and then one block. There is no checksum. */
export interface BlockPeer {
  name: string;
  note: string;
  compress: Work;
  decompress: Work;
}

const PREFIX_LENGTH = 4;

function prefixOf({ length }: Uint8Array): Uint8Array {
  const prefix = new Uint8Array(PREFIX_LENGTH);
  new DataView(prefix.buffer).setUint32(0, length, true);
  return prefix;
}

function decodePrefixed(packed: Uint8Array): Uint8Array {
  const outputLength = new DataView(packed.buffer, packed.byteOffset).getUint32(0, true);
  return block.decompress(packed.subarray(PREFIX_LENGTH), { outputLength });
}

/** At level 1. Our size counts the prefix too, and the first peer checks every output. */
export function raceBlockCompressors(setting: Setting, peers: BlockPeer[]): Promise<Row[]> {
  const contenders = [
    callInPieces('@lz', (input) => [prefixOf(input), block.compress(input)]),
    ...peers.map(({ name, compress, note }) => call(name, (input) => compress(input), note)),
  ];
  return raceCompressors(setting, contenders, (packed) => peers[0].decompress(packed));
}

/** All decode the first peer's blocks. */
export function raceBlockDecompressors(setting: Setting, peers: BlockPeer[]): Promise<Row[]> {
  const contenders = [
    call('@lz', decodePrefixed),
    ...peers.map(({ name, decompress, note }) => call(name, (input) => decompress(input), note)),
  ];
  return raceDecompressors(setting, contenders, peers[0].compress);
}
