import { closeSync, openSync, readSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

export interface CorpusFile {
  name: string;
  data: Uint8Array;
}

/** A file that is read only when it is wanted. */
export interface ListedFile {
  name: string;
  size: number;
  read(maxLength?: number): CorpusFile;
}

/** Every file under a folder that is not empty. */
export function listCorpus(folder: string): ListedFile[] {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .sort()
    .flatMap((name) => {
      const stats = statSync(join(folder, name));
      const read = (maxLength = Infinity): CorpusFile => {
        const data = new Uint8Array(Math.min(stats.size, maxLength));
        const file = openSync(join(folder, name), 'r');
        const length = readSync(file, data, 0, data.length, 0);
        closeSync(file);
        return { name, data: data.subarray(0, length) };
      };
      return stats.isFile() && stats.size > 0 ? [{ name, size: stats.size, read }] : [];
    });
  if (files.length === 0) throw new Error(`no files under ${folder}`);
  return files;
}

export const readCorpus = (folder: string): CorpusFile[] => listCorpus(folder).map((file) => file.read());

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

/** `length` bytes, with an equal share from the start of each input. A short input is repeated. */
export function sampleOf(inputs: readonly Uint8Array[], length: number): Uint8Array {
  const share = Math.ceil(length / inputs.length);
  return Buffer.concat(
    inputs.map((input) => Buffer.alloc(share, input)),
    length,
  );
}
