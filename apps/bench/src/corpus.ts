import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

export interface CorpusFile {
  name: string;
  data: Uint8Array;
}

/** Every file under a folder that is not empty. */
export function readCorpus(folder: string): CorpusFile[] {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .sort()
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => ({ name, data: plain(readFileSync(join(folder, name))) }))
    .filter(({ data }) => data.length > 0);
  if (files.length === 0) throw new Error(`no files under ${folder}`);
  return files;
}

const plain = (buffer: Buffer): Uint8Array => new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.length);

export const totalLength = (pieces: readonly Uint8Array[]): number =>
  pieces.reduce((sum, piece) => sum + piece.length, 0);

/** The first `length` bytes of each, for slow contenders. */
export const slices = (inputs: readonly Uint8Array[], length: number): Uint8Array[] =>
  inputs.map((input) => input.subarray(0, length));

export function chunksOf(bytes: Uint8Array, length: number): Uint8Array[] {
  return Array.from({ length: Math.ceil(bytes.length / length) }, (_, index) =>
    bytes.subarray(index * length, (index + 1) * length),
  );
}
