import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { runInThisContext } from 'node:vm';
import * as gif from '@lz/lzw/gif';
import * as tiff from '@lz/lzw/tiff';
import * as unix from '@lz/lzw/unix';
import { chunksOf, slices } from '../corpus.js';
import { program, run } from '../programs.js';
import { call, raceCompressors, raceDecompressors, type Contender } from '../race.js';
import { sizeTarget, speedTarget, type Context, type Section } from '../results.js';

const require = createRequire(import.meta.url);

export async function* unixSpeed(context: Context): AsyncGenerator<Section> {
  const packers = [call('@lz', (input) => unix.compress(input)), program(context, 'compress -cf')];
  const rows = await raceCompressors(context, packers, (packed) => run(['gzip', '-d'], packed));
  yield {
    title: '.Z',
    rows,
    targets: [speedTarget(rows, ['compress -cf'], 0.9), sizeTarget(rows, 'compress -cf', 1.01)],
  };
  const unpackers = [
    call('@lz', (input) => unix.decompress(input)),
    program(context, 'compress -dc', unix.compress('a')),
  ];
  const decoding = await raceDecompressors(context, unpackers, unix.compress);
  yield { title: '.Z decoding', rows: decoding, targets: [speedTarget(decoding, ['compress -dc'], 1)] };
}

type IndexDecoder = (stream: Uint8Array, pos: number, output: Uint8Array, length: number) => unknown;

/** omggif exports only whole images in RGBA. Its LZW function alone is the fair peer. */
function omggifDecoder(): IndexDecoder {
  const source = readFileSync(require.resolve('omggif'), 'utf8');
  return runInThisContext(`(function () { ${source}; return GifReaderLZWOutputIndexStream; })()`) as IndexDecoder;
}

export async function* imageSpeed(context: Context): AsyncGenerator<Section> {
  const omggif = omggifDecoder();
  const wasm = require('lzw-tiff-decoder') as { decompress(strip: Uint8Array, length: number): Promise<Uint8Array> };
  for (const [stripLength, total] of [
    [2 ** 20, 2 ** 22],
    [256, 2 ** 19],
  ]) {
    const originals = slices(context.inputs, total);
    /** Every decoder is told the length of each strip. */
    const decoding = (
      name: string,
      pack: (strip: Uint8Array) => Uint8Array,
      decode: (strip: Uint8Array, length: number) => Uint8Array | Promise<Uint8Array>,
    ): Contender => ({
      name,
      prepare(input) {
        const strips = chunksOf(input, stripLength).map((strip) => ({ packed: pack(strip), length: strip.length }));
        return async () => {
          const pieces: Uint8Array[] = [];
          for (const { packed, length } of strips) {
            const piece = decode(packed, length);
            pieces.push(piece instanceof Promise ? await piece : piece);
          }
          return () => Buffer.concat(pieces);
        };
      },
    });
    const packGif = (strip: Uint8Array): Uint8Array =>
      Buffer.concat([Uint8Array.of(8), gif.compress(strip, { subBlocks: true })]);
    const races = {
      GIF: [
        decoding('@lz', packGif, (strip, outputLength) =>
          gif.decompress(strip.subarray(1), { subBlocks: true, outputLength }),
        ),
        decoding('omggif', packGif, (strip, length) => {
          const output = new Uint8Array(length);
          omggif(strip, 0, output, length);
          return output;
        }),
      ],
      TIFF: [
        decoding('@lz', tiff.compress, (strip, outputLength) => tiff.decompress(strip, { outputLength })),
        decoding('lzw-tiff-decoder', tiff.compress, (strip, length) => wasm.decompress(strip, length)),
      ],
    };
    for (const [format, contenders] of Object.entries(races)) {
      const rows = await raceDecompressors(context, contenders, (input) => input, originals);
      const targets = [speedTarget(rows, [contenders[1].name], format === 'GIF' ? 1.5 : 1)];
      yield { title: `${format} decoding, strips of ${stripLength} bytes`, rows, targets };
    }
  }
}
