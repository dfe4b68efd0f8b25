import { constants, deflateRawSync, inflateRawSync } from 'node:zlib';
import { entropy } from '@lz/core';
import { METHODS, loadMethod } from '@lz/registry';
import { slices } from '../corpus.js';
import { mostLikeProse } from '../inputs.js';
import { raceOurCompressors, type Entrant } from '../ours.js';
import { program } from '../programs.js';
import { call, raceCompressors, raceDecompressors } from '../race.js';
import { atMost, sizeTarget, speedTarget, type Context, type Section } from '../results.js';
import { oneChunk, packingOptions } from '../tuned-zlib.js';
import { unpack } from './bzip2.js';

async function sizeOf(method: string, data: Uint8Array, options?: object): Promise<number> {
  return (await loadMethod(method)).compress(data, options).length;
}

export async function* variantFigures(context: Context): AsyncGenerator<Section> {
  const text = mostLikeProse(context.inputs);
  // In one block, since a new block would give the frozen dictionary a new start.
  const joined = Buffer.concat(slices(context.inputs.slice(0, 4), 1_000_000));
  const bits = { bits: 12 };
  const reset = await sizeOf('lzw-reset', text, bits);
  const frozen = await sizeOf('lzw', joined, { ...bits, whenFull: 'freeze' });
  const targets = [];
  for (const method of ['lzw-lru', 'lzw-prune']) {
    targets.push(atMost(`${method} over lzw-reset, on prose`, (await sizeOf(method, text, bits)) / reset, 0.95));
    targets.push(
      atMost(
        `${method} over frozen lzw, on 1 MB of four files joined`,
        (await sizeOf(method, joined, bits)) / frozen,
        0.7,
      ),
    );
  }
  yield { title: 'LZW variants: size at 12 bits', rows: [], targets };

  const variants = METHODS.filter(({ name }) => name.startsWith('lzw-')).map(({ name }): Entrant => [name, name]);
  const rows = await raceOurCompressors(context, [['lzw', 'lzw', { bits: 15 }], ...variants]);
  const times = rows.slice(1).map((row) => atMost(`time of ${row.name} over lzw`, rows[0].MBps / row.MBps, 4));
  yield { title: 'LZW variants at 15 bits', rows, targets: times };
}

export async function* entropyFigures(context: Context): AsyncGenerator<Section> {
  const text = mostLikeProse(context.inputs);
  const bounds = { huffman: 1.02, 'huffman-adaptive': 1.02, 'shannon-fano': 1.04, arithmetic: 1.005 };
  const coders = await raceOurCompressors(
    context,
    Object.keys(bounds).map((name) => [name, name]),
    [text],
  );
  const sizes = Object.values(bounds).map((bound, index) =>
    atMost(`${coders[index].name} over the entropy`, (8 * coders[index].ratio!) / entropy(text), bound),
  );
  yield { title: 'Order-0 coders on prose', rows: coders, targets: sizes };

  const huffman = await loadMethod('huffman');
  const zlib = (input: Uint8Array): Uint8Array =>
    deflateRawSync(input, { ...packingOptions(input), strategy: constants.Z_HUFFMAN_ONLY });
  const restore = (packed: Uint8Array, _: number, name: string): Uint8Array =>
    name === '@lz' ? huffman.decompress(packed) : inflateRawSync(packed);
  const packers = await raceCompressors(
    context,
    [call('@lz', (input) => huffman.compress(input)), call('node:zlib', zlib)],
    restore,
  );
  yield {
    title: 'Static Huffman, beside Z_HUFFMAN_ONLY',
    rows: packers,
    targets: [speedTarget(packers, ['node:zlib'], 1)],
  };
  const frames = context.inputs.map((input) => huffman.compress(input));
  const contenders = [
    call('@lz', (_, index) => huffman.decompress(frames[index])),
    call(
      'node:zlib',
      (input, index) => inflateRawSync(input, oneChunk(context.inputs[index].length)),
      'has no checksum',
    ),
  ];
  const unpackers = await raceDecompressors(context, contenders, zlib);
  yield { title: 'Its decoding', rows: unpackers, targets: [speedTarget(unpackers, ['node:zlib'], 1)] };

  const ppm = await loadMethod('ppm');
  const rivals = [call('@lz', (input) => ppm.compress(input)), program(context, 'bzip2 -9 -c')];
  const rows = await raceCompressors(
    context,
    rivals,
    (packed, _, name) => (name === '@lz' ? ppm.decompress(packed) : unpack(packed)),
    [text],
  );
  yield {
    title: 'PPM on prose',
    rows,
    targets: [sizeTarget(rows, 'bzip2 -9 -c', 0.97), speedTarget(rows, ['bzip2 -9 -c'], 0.3)],
  };
}
