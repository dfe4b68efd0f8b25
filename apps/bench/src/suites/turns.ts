/** Streams that are used in turns, as a server's are, beside the same streams one after another. */
import type { Coder } from '@lz/core';
import { METHODS } from '@lz/registry';
import { chunksOf } from '../corpus.js';
import { prose } from '../inputs.js';
import { atMost, type Context, type Section, type Target } from '../results.js';
import { median } from '../statistics.js';

const STREAMS = 2;
const STREAM_LENGTH = 400_000;
const CHUNK_LENGTH = 100;
const BOUND = 2.5;

type FlushingCoder = Coder & { flush?(): void };

/** Feeds a coder for each list of chunks, flushing those that can. */
function feed(create: () => FlushingCoder, streams: Uint8Array[][], inTurns: boolean): Uint8Array[][] {
  const coders = streams.map(create);
  const outputs = streams.map((): Uint8Array[] => []);
  const step = (stream: number, index: number): void => {
    const coder = coders[stream];
    if (index < streams[stream].length) {
      coder.write(streams[stream][index]);
      coder.flush?.();
    } else {
      coder.end();
    }
    for (let piece; (piece = coder.read());) outputs[stream].push(piece);
  };
  const steps = 1 + Math.max(...streams.map((chunks) => chunks.length));
  for (let turn = 0; turn < steps * streams.length; turn++) {
    if (inTurns) step(turn % streams.length, Math.floor(turn / streams.length));
    else step(Math.floor(turn / steps), turn % steps);
  }
  return outputs;
}

/** The median time in turns over that one after another. Every output must be the one that is expected. */
function slowdown(create: () => Coder, inputs: Uint8Array[], expected: Uint8Array[], rounds: number): number {
  const streams = inputs.map((input) => chunksOf(input, CHUNK_LENGTH));
  const time = (inTurns: boolean): number => {
    const start = performance.now();
    const outputs = feed(create, streams, inTurns);
    const spent = performance.now() - start;
    if (outputs.some((pieces, index) => !Buffer.concat(pieces).equals(expected[index]))) throw new Error('wrong bytes');
    return spent;
  };
  time(true);
  const pairs = Array.from({ length: rounds }, () => ({ inTurns: time(true), apart: time(false) }));
  return median(pairs.map((pair) => pair.inTurns)) / median(pairs.map((pair) => pair.apart));
}

export async function* streamsInTurns({ inputs, rounds }: Context): AsyncGenerator<Section> {
  const texts = chunksOf(prose(inputs, STREAMS * STREAM_LENGTH), STREAM_LENGTH);
  const [packing, unpacking]: Target[][] = [[], []];
  for (const method of METHODS) {
    const codec = await method.load();
    const compressor = (): Coder => codec.createCompressor();
    const chunks = texts.map((text) => chunksOf(text, CHUNK_LENGTH));
    const packed = feed(compressor, chunks, false).map((pieces) => Buffer.concat(pieces));
    packing.push(atMost(method.name, slowdown(compressor, texts, packed, rounds), BOUND));
    unpacking.push(
      atMost(
        method.name,
        slowdown(() => codec.createDecompressor(), packed, texts, rounds),
        BOUND,
      ),
    );
  }
  const how = `${STREAMS} streams in chunks of ${CHUNK_LENGTH} bytes, time in turns over one after another`;
  yield {
    title: `Compressing ${how}, with a flush after each chunk where the codec has one`,
    rows: [],
    targets: packing,
  };
  yield { title: `Decompressing ${how}`, rows: [], targets: unpacking };
}
