import { gunzipSync, gzipSync } from 'node:zlib';
import type { Coder } from '@lz/core';
import * as gzip from '@lz/deflate/gzip';
import { useSimd } from '@lz/deflate/simd';
import * as fflate from 'fflate';
import * as libdeflate from 'libdeflate';
import * as pako from 'pako';
import { chunksOf, slices } from '../corpus.js';
import { redundantKinds } from '../inputs.js';
import { measureMemory, repeated } from '../memory.js';
import { andPlain } from '../plain.js';
import { LZ, program } from '../programs.js';
import { call, callInPieces, raceCompressors, raceDecompressors, type Contender } from '../race.js';
import { atMost, sizeTarget, speedTarget, type Context, type Section } from '../results.js';
import { oneChunk, packingOptions } from '../tuned-zlib.js';

const JAVASCRIPT_PEERS = ['pako', 'fflate'];
const NO_CHECKSUM = 'does not check the CRC';
/** By default pako allocates up to 64 KiB for each message. */
const SHORT_CHUNKS = { chunkSize: 512 };

const gunzip = (packed: Uint8Array): Uint8Array => gunzipSync(packed);

const ours = (work: (input: Uint8Array) => Uint8Array): Contender[] => andPlain(useSimd, call('@lz', work));

export async function* gzipSpeed(context: Context): AsyncGenerator<Section> {
  for (const level of [1, 6, 9] as const) {
    const title = `gzip, level ${level}`;
    if (context.match?.test(title) === false) continue;
    const contenders = [
      ...ours((input) => gzip.compress(input, { level })),
      call('node:zlib', (input) => gzipSync(input, { ...packingOptions(input), level })),
      call('libdeflate', (input) => libdeflate.gzip(input, level), 'WebAssembly'),
      call('pako', (input) => pako.gzip(input, { level })),
      call('fflate', (input) => fflate.gzipSync(input, { level })),
      program(context, `libdeflate-gzip -${level} -c`),
    ];
    const rows = await raceCompressors(context, contenders, gunzip);
    const targets = [speedTarget(rows, ['node:zlib'], level === 6 ? 1.4 : 1), sizeTarget(rows, 'node:zlib', 1)];
    if (level === 6) targets.push(speedTarget(rows, JAVASCRIPT_PEERS, 1.6));
    yield { title, rows, targets };
  }
}

/** The WebAssembly libdeflate only compresses. */
export async function* gunzipSpeed(context: Context): AsyncGenerator<Section> {
  const contenders = [
    ...ours((input) => gzip.decompress(input)),
    call('node:zlib', (input, index) => gunzipSync(input, oneChunk(context.inputs[index].length)), 'is told the size'),
    call('pako', (input) => pako.ungzip(input)),
    call('fflate', (input) => fflate.gunzipSync(input), NO_CHECKSUM),
    program(context, 'libdeflate-gzip -dc', gzipSync('a')),
  ];
  const rows = await raceDecompressors(context, contenders, gzipSync);
  const targets = [speedTarget(rows, ['node:zlib'], 1), speedTarget(rows, JAVASCRIPT_PEERS, 1.8)];
  yield { title: "gunzip, of node:zlib's level 6", rows, targets };
}

export async function* gzipRedundant(context: Context): AsyncGenerator<Section> {
  const contenders = [
    call('@lz', (input) => gzip.compress(input)),
    call('node:zlib', (input) => gzipSync(input, packingOptions(input))),
  ];
  for (const [kind, input] of Object.entries(redundantKinds(4_000_000))) {
    const rows = await raceCompressors(context, contenders, gunzip, [input]);
    yield { title: `gzip, level 6, of 4 MB of ${kind}`, rows, targets: [speedTarget(rows, ['node:zlib'], 0.9)] };
  }
}

/** Cuts each input into messages of 300 bytes. */
export const roundTrips = (name: string, roundTrip: (message: Uint8Array) => Uint8Array, note?: string): Contender =>
  callInPieces(name, (input) => chunksOf(input, 300).map(roundTrip), note);

export async function* gzipMessages(context: Context): AsyncGenerator<Section> {
  const contenders = [
    ...andPlain(
      useSimd,
      roundTrips('@lz', (message) => gzip.decompress(gzip.compress(message))),
    ),
    roundTrips('node:zlib', (message) =>
      gunzipSync(gzipSync(message, packingOptions(message)), oneChunk(message.length)),
    ),
    roundTrips('pako', (message) => pako.ungzip(pako.gzip(message, SHORT_CHUNKS), SHORT_CHUNKS)),
    roundTrips('fflate', (message) => fflate.gunzipSync(fflate.gzipSync(message)), NO_CHECKSUM),
  ];
  const rows = await raceDecompressors(context, contenders, (input) => input, slices(context.inputs, 300 * 1000));
  const withoutSimd = speedTarget(rows.slice(1), JAVASCRIPT_PEERS, 1.5);
  const targets = [speedTarget(rows, JAVASCRIPT_PEERS, 1.5), { ...withoutSimd, what: `plain ${withoutSimd.what}` }];
  yield { title: 'gzip round trips of 300-byte messages', rows, targets };
}

/** Feeds a coder in chunks of 64 KiB, and keeps all its output, as the one-shot call must. */
export function streamed(createCoder: () => Coder): Contender {
  return callInPieces('streaming', (input) => {
    const coder = createCoder();
    const pieces: Uint8Array[] = [];
    for (const chunk of [...chunksOf(input, 1 << 16), undefined]) {
      if (chunk) coder.write(chunk);
      else coder.end();
      for (let piece; (piece = coder.read());) pieces.push(piece);
    }
    return pieces;
  });
}

export async function* gzipStreaming(context: Context): AsyncGenerator<Section> {
  const packers = [streamed(gzip.createCompressor), call('one-shot', (input) => gzip.compress(input))];
  const packing = await raceCompressors(context, packers, gunzip);
  yield { title: 'gzip in 64 KiB chunks', rows: packing, targets: [speedTarget(packing, ['one-shot'], 0.9)] };
  const unpackers = [streamed(gzip.createDecompressor), call('one-shot', (input) => gzip.decompress(input))];
  const unpacking = await raceDecompressors(context, unpackers, gzipSync);
  yield { title: 'gunzip in 64 KiB chunks', rows: unpacking, targets: [speedTarget(unpacking, ['one-shot'], 0.9)] };
}

export async function* slowReader({ inputs }: Context): AsyncGenerator<Section> {
  const member = gzipSync(Buffer.concat([...repeated(inputs, 2 ** 26)]), { level: 1 });
  const { peakMB, outputBytes } = await measureMemory([LZ[1], 'decompress'], Array<Uint8Array>(16).fill(member), 30);
  if (outputBytes !== 2 ** 30) throw new Error(`lz decompress gave ${outputBytes} bytes`);
  yield {
    title: 'lz decompress of 1 GiB into a slow reader',
    rows: [],
    targets: [atMost('peak resident MB', peakMB, 200)],
  };
}
