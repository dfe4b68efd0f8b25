import type { LsbWriter } from '@lz/bitio';
import type { Distribution } from '../fse/distribution.js';

/** The hot loops that write a block, in TypeScript or in the kernel. Both work on `MEMORY`. */
export interface EncoderLoops {
  readonly findCodes: (count: number, repeats: number[]) => void;
  readonly countLiterals: (count: number) => void;
  readonly writeHuffmanStream: (start: number, end: number, out: number) => number;
  readonly writeStream: (writer: LsbWriter, count: number, distributions: readonly Distribution[]) => number[];
}
