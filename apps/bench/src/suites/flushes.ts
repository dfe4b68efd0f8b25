/** What a flushed message costs after a long history, beside the same message at the start of a stream. */
import type { Coder } from '@lz/core';
import { loadMethod } from '@lz/registry';
import { chunksOf } from '../corpus.js';
import { prose } from '../inputs.js';
import { atMost, type Context, type Section, type Target } from '../results.js';
import { median } from '../statistics.js';

const HISTORY_LENGTH = 200_000;
const MESSAGE_LENGTH = 60;
/** So few that a new stream's history stays short. */
const MESSAGES = 10;
const STREAMS = 50;
/** A full window gives each search more candidates. Indexing that window again would take ten times as long, or more. */
const BOUND = 4;

/** A level of each parser. */
const CASES = [
  { name: 'deflate', levels: [1, 6, 9, 10, 12], options: {} },
  { name: 'deflate64', levels: [1, 9], options: {} },
  { name: 'zstd', levels: [1, 3, 9, 19], options: {} },
  { name: 'lz4', levels: [1, 2, 9, 12], options: { linked: true } },
];

type FlushingCoder = Coder & { flush(): void };

function send(coder: FlushingCoder, message: Uint8Array): void {
  coder.write(message);
  coder.flush();
  while (coder.read());
}

/** The time of all messages but the first, which may set the stream's tables up. */
function timeOf(coder: FlushingCoder, [first, ...messages]: Uint8Array[]): number {
  send(coder, first);
  const start = performance.now();
  for (const message of messages) send(coder, message);
  return performance.now() - start;
}

export async function* flushes({ inputs }: Context): AsyncGenerator<Section> {
  const text = prose(inputs, HISTORY_LENGTH + STREAMS * MESSAGES * MESSAGE_LENGTH);
  const batches = chunksOf(text.subarray(HISTORY_LENGTH), MESSAGES * MESSAGE_LENGTH).map((batch) =>
    chunksOf(batch, MESSAGE_LENGTH),
  );
  const targets: Target[] = [];
  for (const { name, levels, options } of CASES) {
    const codec = await loadMethod(name);
    for (const level of levels) {
      const create = (): FlushingCoder => codec.createCompressor({ ...options, level }) as FlushingCoder;
      const old = create();
      send(old, text.subarray(0, HISTORY_LENGTH));
      const ratios = batches.map((messages) => timeOf(old, messages) / timeOf(create(), messages));
      targets.push(atMost(`${name} ${level}`, median(ratios), BOUND));
    }
  }
  yield {
    title: `Flushing messages of ${MESSAGE_LENGTH} bytes, time after ${HISTORY_LENGTH} bytes over time in a new stream`,
    rows: [],
    targets,
  };
}
