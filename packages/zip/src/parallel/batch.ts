/** The work of a thread: compressing several files, each by itself. */
import { concatBytes } from '@lz/core/internal';
import { compress } from '@lz/deflate';

/** Many arrays take longer to pass between threads than one. */
export interface Joined {
  bytes: Uint8Array;
  lengths: number[];
}

export interface Batch extends Joined {
  options: object;
}

export const join = (files: Uint8Array[]): Joined => ({
  bytes: concatBytes(files),
  lengths: files.map(({ length }) => length),
});

export function split({ bytes, lengths }: Joined): Uint8Array[] {
  let pos = 0;
  return lengths.map((length) => bytes.subarray(pos, (pos += length)));
}

export const compressBatch = (batch: Batch): Joined => join(split(batch).map((file) => compress(file, batch.options)));
