/** Writes pieces to what is open. */
import { ftruncateSync, write, writeSync } from 'node:fs';
import { promisify } from 'node:util';
import { blamingOutput, outputError } from './errors.js';

/** An output's pieces belong to it, so one can be written while the next is made. */
export type Pieces = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/**
 * @param put Writes one piece. It returns a promise if that goes on while the next is made.
 * @returns How many bytes were written.
 */
export async function writeBehind(
  path: string,
  pieces: Pieces,
  put: (piece: Uint8Array) => Promise<void> | void,
): Promise<number> {
  let length = 0;
  let writing: Promise<void> | undefined;
  try {
    for await (const piece of pieces) {
      if (writing) await writing;
      writing = blamingOutput(path, () => put(piece))?.catch((error: unknown) => {
        throw outputError(path, error);
      });
      writing?.catch(() => {});
      length += piece.length;
    }
  } finally {
    if (writing) await writing;
  }
  return length;
}

export function writeFully(descriptor: number, bytes: Uint8Array, position: number | null = null): void {
  for (let done = 0; done < bytes.length;)
    done += writeSync(descriptor, bytes, done, bytes.length - done, position === null ? null : position + done);
}

const writeLater = promisify(write);

export async function writeFullyLater(descriptor: number, bytes: Uint8Array): Promise<void> {
  for (let done = 0; done < bytes.length;) done += (await writeLater(descriptor, bytes, done)).bytesWritten;
}

/** A shorter write takes less time than handing it to another thread. */
const MIN_WRITE_BEHIND = 1 << 17;

/** For a regular file, at its own position. @param onPiece Hears of each piece's length. */
export function writeToFile(
  path: string,
  file: number,
  pieces: Pieces,
  onPiece?: (length: number) => void,
): Promise<number> {
  return writeBehind(path, pieces, (piece) => {
    onPiece?.(piece.length);
    return piece.length < MIN_WRITE_BEHIND ? writeFully(file, piece) : writeFullyLater(file, piece);
  });
}

/** A file of which only some parts are written. */
export interface Sparse {
  regions: readonly { offset: number; length: number }[];
  size: number;
}

/** For an empty file. The pieces are the bytes of the regions. */
export async function writeSparse(
  path: string,
  file: number,
  pieces: Pieces,
  { regions, size }: Sparse,
  onPiece: (length: number) => void,
): Promise<void> {
  let index = 0;
  let filled = 0;
  const length = await writeBehind(path, pieces, (piece) => {
    onPiece(piece.length);
    for (let done = 0; done < piece.length;) {
      const part = piece.subarray(done, done + regions[index].length - filled);
      writeFully(file, part, regions[index].offset + filled);
      done += part.length;
      filled += part.length;
      if (filled === regions[index].length) [index, filled] = [index + 1, 0];
    }
  });
  blamingOutput(path, () => ftruncateSync(file, size));
  onPiece(size - length);
}

/** Shorter writes cost more calls, and longer ones have been seen to stall while Linux finds large pages for them. */
const BATCH_LENGTH = 1 << 18;

/**
 * For pieces that are short, or whose buffer is used again once the next is asked for. They are written from one buffer
 * that stays in the processor's cache, at aligned positions.
 */
export async function writeInBatches(path: string, file: number, pieces: Pieces): Promise<number> {
  const batch = new Uint8Array(BATCH_LENGTH);
  let filled = 0;
  let length = 0;
  const flush = (): void => {
    blamingOutput(path, () => writeFully(file, batch.subarray(0, filled)));
    length += filled;
    filled = 0;
  };
  for await (const piece of pieces) {
    for (let pos = 0; pos < piece.length;) {
      const part = piece.subarray(pos, pos + BATCH_LENGTH - filled);
      batch.set(part, filled);
      pos += part.length;
      filled += part.length;
      if (filled === BATCH_LENGTH) flush();
    }
  }
  flush();
  return length;
}
