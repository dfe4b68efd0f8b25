/** The calls that make an archive. */
import { inputsOf, toReadable, wholeDataOf, writePieces } from '@lz/container/internal';
import type { AsyncData, AsyncEntries, Entries } from '@lz/core/archive';
import { concatBytes, type Abortable, type Bytes } from '@lz/core/internal';
import type { Encryptor } from './cipher.js';
import { writeStreamed } from './streamed.js';
import { ZipWriter, type ZipInput, type ZipOptions } from './writer.js';

/** Data that is all there is compressed in one call up to this length, and beyond it with pauses for timers. */
const MAX_AT_ONCE = 1 << 20;

/** A third argument may be a cipher or a password, and the archive would be plain. */
function refuseExtra(extra: unknown[]): void {
  if (extra.some((value) => value !== undefined))
    throw new TypeError('a writer takes two arguments; a cipher goes in its options');
}

/**
 * Makes an archive of entries, or of an object or `Map` from names to data.
 * @example
 * const archive = zip({ 'a.txt': 'some text' }, { level: 9 });
 */
export function zip(entries: Entries<ZipInput>, options?: ZipOptions, ...extra: never[]): Bytes {
  refuseExtra(extra);
  const writer = new ZipWriter(options);
  const pieces = Array.from(inputsOf(entries), (input) => {
    const plan = writer.plan(input);
    const data = wholeDataOf(input, input.data, 'zipChunks and zipStream');
    return writer.whole(plan, data, plan.cipher?.encrypt(plan.record, false) as Encryptor | undefined);
  });
  return concatBytes([...pieces.flat(), writer.finish()]);
}

/**
 * Makes an archive piece by piece. Of what has been written, only the directory is held in memory.
 * @example
 * await writeFile('a.zip', zipChunks([{ name: 'a.txt', data: createReadStream('a.txt') }]));
 */
export function zipChunks(
  entries: AsyncEntries<ZipInput<AsyncData>>,
  options?: ZipOptions & Abortable,
  ...extra: never[]
): AsyncGenerator<Bytes> {
  refuseExtra(extra);
  return writePieces<ZipInput<AsyncData>>(entries, options, async function* (inputs) {
    const writer = new ZipWriter(options);
    for await (const [input, data] of inputs) {
      const plan = writer.plan(input);
      const encryptor = plan.cipher && (await plan.cipher.encrypt(plan.record, true));
      const isQuick = data.size <= MAX_AT_ONCE || plan.hooks?.compressed;
      if (data.whole && isQuick) yield concatBytes(writer.whole(plan, data.whole, encryptor));
      else yield* writeStreamed(writer, plan, data, input.name, encryptor);
    }
    yield writer.finish();
  });
}

/**
 * The pieces of `zipChunks`, as a web stream.
 * @example
 * const response = new Response(zipStream([{ name: 'a.txt', data: blob }]));
 */
export const zipStream = (
  entries: AsyncEntries<ZipInput<AsyncData>>,
  options?: ZipOptions & Abortable,
  ...extra: never[]
): ReadableStream<Bytes> => toReadable(zipChunks(entries, options, ...extra));
