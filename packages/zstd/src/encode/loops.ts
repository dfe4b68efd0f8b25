import { findCodes } from './block.js';
import { writeHuffmanStream } from './huffman.js';
import { countLiterals } from './literals.js';
import { writeStream } from './sequences.js';

/** The hot loops that write a block, in TypeScript or in the kernel. Both work on `MEMORY`. */
export const PLAIN_LOOPS = { findCodes, countLiterals, writeHuffmanStream, writeStream };

export type EncoderLoops = typeof PLAIN_LOOPS;
