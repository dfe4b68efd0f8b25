/** An archive's reader is a generator that asks for ranges, so one body of code serves bytes in memory and slow sources. */
import { Lifetime } from '@lz/async/internal';
import type { RandomAccess } from '@lz/core/archive';
import { LzError, NO_BYTES, concatBytes, toBytes, type Bytes } from '@lz/core/internal';

export interface Range {
  source: RandomAccess;
  offset: number;
  length: number;
}

/** Yields the ranges that it needs, and is given their bytes; and yields the pieces of its output. */
export type Reading<Result = void> = Generator<Range | Bytes, Result, Uint8Array>;

export function* readRange(source: RandomAccess, offset: number, length: number): Reading<Uint8Array> {
  const bytes = offset + length <= source.size && offset >= 0 ? yield { source, offset, length } : undefined;
  if (bytes?.length !== length) throw new LzError('LZ_TRUNCATED', 'unexpected end of the archive', source.size);
  return bytes;
}

/** Awaits a value, if it is a promise, as a range of nothing that is slow to come. */
export function* waitFor<Value>(awaited: Value | Promise<Value>): Reading<Value> {
  if (!(awaited instanceof Promise)) return awaited;
  let outcome!: PromiseSettledResult<Value>;
  const read = async (): Promise<Uint8Array> => {
    [outcome] = await Promise.allSettled([awaited]);
    return NO_BYTES;
  };
  yield* readRange({ size: 0, read }, 0, 0);
  // Thrown here, it reaches the reader, which knows the entry.
  if (outcome.status === 'rejected') throw outcome.reason;
  return outcome.value;
}

/** Runs a reading whose sources answer at once. Its output goes to `pieces`. */
export function readNow<Result>(reading: Reading<Result>, pieces: Bytes[] = []): Result {
  for (let step = reading.next(); ;) {
    if (step.done) return step.value;
    const { value } = step;
    if ('source' in value) {
      step = reading.next(value.source.read(value.offset, value.length) as Uint8Array);
    } else {
      pieces.push(value);
      step = reading.next();
    }
  }
}

/** Runs a reading whose sources may take their time, for as long as `lifetime` lasts. */
export async function* readPieces<Result>(lifetime: Lifetime, reading: Reading<Result>): AsyncGenerator<Bytes, Result> {
  for (let given: Uint8Array | undefined; ;) {
    const rest = lifetime.pace();
    if (rest) await rest;
    const { done, value } = reading.next(given!);
    if (done) return value;
    if ('source' in value) given = toBytes(await lifetime.wait(value.source.read(value.offset, value.length)));
    else yield value;
  }
}

/** As `readPieces`, for a reading that has no output. It may yield empty pieces, to let timers run. */
export async function readResultIn<Result>(lifetime: Lifetime, reading: Reading<Result>): Promise<Result> {
  const steps = readPieces(lifetime, reading);
  for (;;) {
    const step = await steps.next();
    if (step.done) return step.value;
  }
}

export const readLater = <Result>(reading: Reading<Result>): Promise<Result> => readResultIn(new Lifetime(), reading);

export const joinPieces = (pieces: Bytes[]): Bytes => (pieces.length === 1 ? pieces[0] : concatBytes(pieces));

export function toReadable(pieces: AsyncIterator<Bytes>): ReadableStream<Bytes> {
  let isCancelled = false;
  const pull = async (controller: ReadableStreamDefaultController<Bytes>): Promise<void> => {
    const next = await pieces.next();
    if (isCancelled) return;
    if (next.done) controller.close();
    else controller.enqueue(next.value);
  };
  const cancel = async (): Promise<void> => {
    isCancelled = true;
    await pieces.return?.();
  };
  return new ReadableStream({ pull, cancel }, { highWaterMark: 0 });
}

/** Reads the pieces to their end, and keeps none. */
export async function lengthOf(pieces: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): Promise<number> {
  let length = 0;
  for await (const piece of pieces) length += piece.length;
  return length;
}
