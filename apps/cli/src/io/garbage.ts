/**
 * V8 lets 32 MB of dead buffers pile up before it collects them, and the system must clear fresh pages for each. A
 * collection of the young generation takes well under a millisecond, so doing one more often saves memory and time.
 */
import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

const COLLECT_EVERY = 4 << 20;

/** A slow codec's last piece outlives the young generation. Once buffers have grown by this much, all is collected. */
const MAX_GROWTH = 12 << 20;

type Collector = (options?: { type: 'minor' }) => void;

let collect: Collector | undefined;
let sinceCollection = 0;
/** The least that buffers have taken since the last full collection. */
let leastHeld = Infinity;

function findCollector(): Collector {
  try {
    setFlagsFromString('--expose-gc');
    const collector = runInNewContext('gc') as Collector;
    // With changed flags, workers could not use Node's cache of compiled code.
    setFlagsFromString('--no-expose-gc');
    return collector;
  } catch {
    // Not V8.
    return () => {};
  }
}

/** Says that a buffer of this length has been used up. */
export function noteGarbage(length: number): void {
  sinceCollection += length;
  if (sinceCollection < COLLECT_EVERY) return;
  sinceCollection = 0;
  (collect ??= findCollector())({ type: 'minor' });
  const held = getHeapStatistics().external_memory;
  leastHeld = Math.min(leastHeld, held);
  if (held - leastHeld < MAX_GROWTH) return;
  collect();
  leastHeld = Infinity;
}

/** Passes pieces on, and notes each once it has been used. */
export async function* collecting(
  pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  for await (const piece of pieces) {
    yield piece;
    noteGarbage(piece.length);
  }
}

/** About what the objects of one entry of an archive take. Left to itself, V8 lets 48 MB of such garbage pile up. */
const ENTRY_GARBAGE = 1 << 13;

export const noteEntry = (): void => noteGarbage(ENTRY_GARBAGE);

/** Returns what takes the growing totals of one archive, and notes their garbage. */
export function garbageOfProgress(): (totals: { entries: number; bytes: number }) => void {
  let noted = 0;
  return ({ entries, bytes }) => {
    const garbage = ENTRY_GARBAGE * entries + bytes;
    noteGarbage(garbage - noted);
    noted = garbage;
  };
}

/** Half of the least by which V8 lets the heap and its buffers grow between full collections. */
const NEAR_HEAP_LIMIT = 4 << 20;

/**
 * Node waits for V8's background compiler before it exits. If buffers have put the heap over its limit, the compiler in
 * turn waits for a full collection, which the main thread never starts (https://github.com/nodejs/node/issues/54918).
 * Collecting first raises the limit. `process.exit` is no way out, since it waits too.
 */
export function collectBeforeExit(): void {
  if (getHeapStatistics().external_memory >= NEAR_HEAP_LIMIT) (collect ??= findCollector())();
}
