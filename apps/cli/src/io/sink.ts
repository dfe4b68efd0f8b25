/** Outputs that are written in place: standard output and devices. */
import type { FileHandle } from 'node:fs/promises';
import { ClosedPipe, describeError } from '../report.js';
import { noteGarbage } from './garbage.js';

/** An output's chunks belong to it, so one can be written while the next is made. */
export type Pieces = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Gives an error the name of the output, since the line that reports it starts with the input's. */
export function outputError(name: string, error: unknown): Error {
  if ((error as NodeJS.ErrnoException).code === 'EPIPE') return new ClosedPipe();
  return new Error(`cannot write ${name}: ${describeError(error)}`);
}

async function writeBehind(name: string, pieces: Pieces, write: (piece: Uint8Array) => Promise<void>): Promise<number> {
  let length = 0;
  let writing = Promise.resolve();
  try {
    for await (const piece of pieces) {
      await writing;
      writing = write(piece).catch((error) => Promise.reject(outputError(name, error)));
      writing.catch(() => {});
      length += piece.length;
      noteGarbage(piece.length);
    }
  } finally {
    await writing;
  }
  return length;
}

/** @returns How many bytes were written. */
export function writeToFile(name: string, file: FileHandle, pieces: Pieces): Promise<number> {
  return writeBehind(name, pieces, async (piece) => {
    for (let done = 0; done < piece.length;) done += (await file.write(piece, done)).bytesWritten;
  });
}

export function writeToStdout(pieces: Pieces): Promise<number> {
  return writeBehind(
    'stdout',
    pieces,
    (piece) =>
      new Promise((resolve, reject) => process.stdout.write(piece, (error) => (error ? reject(error) : resolve()))),
  );
}

export async function print(text: string): Promise<void> {
  await writeToStdout([Buffer.from(`${text}\n`)]);
}

export const printJson = (value: unknown): Promise<void> => print(JSON.stringify(value, null, 2));
