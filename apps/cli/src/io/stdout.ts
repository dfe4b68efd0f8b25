import { descriptorOf, statOfDescriptor, writeBehind, writeFully, type Pieces } from '@lz/archive/internal/files';
import { ClosedPipe } from '../report.js';
import { collecting } from './garbage.js';
import { STANDARD } from './source.js';

export const STDOUT = 1;

/** Also by another name, such as /dev/stdout. */
export function isStdout(path: string): boolean {
  const descriptor = path === STANDARD ? undefined : descriptorOf(path);
  return path === STANDARD || (!!descriptor?.isOurs && descriptor.number === STDOUT);
}

function writeToStream(piece: Uint8Array): Promise<void> {
  return new Promise((resolve, reject) =>
    process.stdout.write(piece, (error?: NodeJS.ErrnoException | null) => {
      if (error) reject(error.code === 'EPIPE' ? new ClosedPipe() : error);
      else resolve();
    }),
  );
}

/** @returns How many bytes were written. */
export function writeToStdout(pieces: Pieces): Promise<number> {
  // Node's stream for a file takes a short write, as on a disk that fills up, for a whole one.
  const isFile = statOfDescriptor(STDOUT).isFile();
  return writeBehind('stdout', collecting(pieces), isFile ? (piece): void => writeFully(STDOUT, piece) : writeToStream);
}

export async function print(text: string): Promise<void> {
  await writeToStdout([Buffer.from(`${text}\n`)]);
}

export const printJson = (value: unknown): Promise<void> => print(JSON.stringify(value, null, 2));

const BATCH_LENGTH = 1 << 16;

/** For more text than should be held at once. */
export class Printer {
  private batch = '';

  /** Await what it returns, if anything. */
  add(text: string): Promise<void> | undefined {
    return (this.batch += text).length >= BATCH_LENGTH ? this.flush() : undefined;
  }

  async flush(): Promise<void> {
    const bytes = Buffer.from(this.batch);
    this.batch = '';
    await writeToStdout([bytes]);
  }
}
