/** Outputs that are written in place: standard output and devices. */
import { writeSync } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { ClosedPipe, describeError } from '../report.js';
import { noteGarbage } from './garbage.js';
import { statOfDescriptor } from './source.js';

export const STDOUT = 1;

/** An output's chunks belong to it, so one can be written while the next is made. */
export type Pieces = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Gives an error the name of the output, since the line that reports it starts with the input's. */
export function outputError(name: string, error: unknown): Error {
  if (error instanceof ClosedPipe) return error;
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

/** For a regular file that is open already, at its own position. */
export function writeToDescriptor(name: string, descriptor: number, pieces: Pieces): Promise<number> {
  return writeBehind(name, pieces, (piece) => {
    return new Promise((resolve) => {
      for (let done = 0; done < piece.length;) done += writeSync(descriptor, piece, done);
      resolve();
    });
  });
}

function writeToStream(piece: Uint8Array): Promise<void> {
  return new Promise((resolve, reject) =>
    process.stdout.write(piece, (error?: NodeJS.ErrnoException | null) => {
      if (error) reject(error.code === 'EPIPE' ? new ClosedPipe() : error);
      else resolve();
    }),
  );
}

export function writeToStdout(pieces: Pieces): Promise<number> {
  // Node's stream for a file takes a short write, as on a disk that fills up, for a whole one.
  if (statOfDescriptor(STDOUT).isFile()) return writeToDescriptor('stdout', STDOUT, pieces);
  return writeBehind('stdout', pieces, writeToStream);
}

export async function print(text: string): Promise<void> {
  await writeToStdout([Buffer.from(`${text}\n`)]);
}

export const printJson = (value: unknown): Promise<void> => print(JSON.stringify(value, null, 2));
