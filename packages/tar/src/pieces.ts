/** Makes the pieces of an archive that is written as a stream. */
import { NO_BYTES, concatBytes, type Bytes } from '@lz/core/internal';
import { END_MARK_LENGTH, wholeRecords } from './format.js';
import type { EntryHeaders } from './records.js';

/**
 * The last byte of each entry is held back until more follows. Output that stops early then ends inside an entry, which every reader notices,
 * also after a compressor has closed it well. Between two entries it would pass for a whole archive.
 */
export class Pieces {
  /** Gathers short entries, since a piece of its own would cost each more than its header does. */
  private readonly batch: Uint8Array;
  private batchLength = 0;
  private held = NO_BYTES;
  /** Of all that has been put into pieces, or is held back. */
  private length = 0;

  constructor(batchCapacity: number) {
    this.batch = new Uint8Array(batchCapacity);
  }

  /** False if there is no room. */
  gather(headers: EntryHeaders, data: Uint8Array): boolean {
    if (this.batchLength + headers.totalLength > this.batch.length) return false;
    headers.putWithData(this.batch, this.batchLength, data);
    this.batchLength += headers.totalLength;
    return true;
  }

  /** A piece of what has been gathered, if there is any. */
  takeGathered(): Bytes | undefined {
    if (this.batchLength === 0) return undefined;
    const piece = this.ending(this.batch.subarray(0, this.batchLength));
    this.batch.fill(0, 0, this.batchLength);
    this.batchLength = 0;
    return piece;
  }

  /** A piece that stops inside an entry. */
  inside(bytes: Uint8Array): Bytes {
    const piece = concatBytes([this.held, bytes]);
    this.held = NO_BYTES;
    this.length += bytes.length;
    return piece;
  }

  /** A piece of bytes that end an entry, and are not all empty. */
  ending(...parts: Uint8Array[]): Bytes {
    const all = parts.filter(({ length }) => length > 0);
    for (const { length } of all) this.length += length;
    const last = all.pop()!;
    const piece = concatBytes([this.held, ...all, last.subarray(0, -1)]);
    this.held = last.slice(-1);
    return piece;
  }

  /** The last piece, with the end mark and the rest of its record. */
  finish(): Bytes {
    const length = this.length + this.batchLength;
    const zeros = new Uint8Array(wholeRecords(length + END_MARK_LENGTH) - length);
    return concatBytes([this.held, this.batch.subarray(0, this.batchLength), zeros]);
  }
}
