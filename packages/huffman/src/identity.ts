/** How this package's methods are known. The codecs and `facts.ts` both take it from here. */

export const HUFFMAN_NAME = 'huffman';
export const ADAPTIVE_NAME = 'huffman-adaptive';
export const SHANNON_FANO_NAME = 'shannon-fano';
