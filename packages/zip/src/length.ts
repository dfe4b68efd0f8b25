/** Lays an archive out with no data. */
import { announcedSizeOf, inputsOf, isFolder, isWholeData, ownSizeOf, wholeDataOf } from '@lz/container/internal';
import type { AsyncData, Entries, WholeData } from '@lz/core/archive';
import { MAX_HELD, describeLater } from './streamed.js';
import { ZipWriter, settle, type ZipInput, type ZipOptions } from './writer.js';

/** DEFLATE's stored blocks: the most that one holds, and what it has before that. */
const MAX_BLOCK_LENGTH = 0xffff;
const BLOCK_HEADER_LENGTH = 5;

/** How long the data is, and whether it can be read only once. */
function measure(input: ZipInput<AsyncData>): { size: number; isStream: boolean } {
  const { name, data } = input;
  if (data === undefined || data === null || isWholeData(data as WholeData))
    return { size: wholeDataOf(input, data).length, isStream: false };
  const own = ownSizeOf(data);
  const size = own ?? (isFolder(input) ? 0 : announcedSizeOf(input));
  if (size === undefined) throw new TypeError(`${name} needs a size, for the length to be known`);
  return { size, isStream: own === undefined };
}

/**
 * The exact length of what the writers make of these entries and options. Each must be stored or raw, and a stream
 * must have its `size`. No data is read.
 * @example
 * const headers = { 'Content-Length': String(zipLength(entries, { method: 'store' })) };
 */
export function zipLength(entries: Entries<ZipInput<AsyncData> | File, AsyncData>, options?: ZipOptions): number {
  // The writer would then find no entries, and make an empty archive.
  if (typeof (entries as Partial<Iterator<unknown>> | undefined)?.next === 'function')
    throw new TypeError('entries must be an array or another collection, since an iterator can be read only once');
  const writer = new ZipWriter(options);
  for (const input of inputsOf(entries as Entries<ZipInput<AsyncData>>)) {
    const plan = writer.plan(input);
    const { record } = plan;
    if (plan.codec) throw new TypeError(`${input.name} must be stored or raw, for the length to be known`);
    const { size, isStream } = measure(input);
    const isDescribed = isStream && size > MAX_HELD;
    if (isDescribed) describeLater(plan, size);
    else if (!plan.raw) settle(record, size, 0, size);
    writer.open(plan);
    if (isDescribed) {
      // So far it is what the cipher adds.
      record.compressedSize += size + BLOCK_HEADER_LENGTH * Math.ceil(size / MAX_BLOCK_LENGTH);
      record.size = size;
    }
    writer.close(plan);
  }
  return writer.offset + writer.finish().length;
}
