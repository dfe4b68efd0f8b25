/** One line for each package that has methods. */
export { FACTS as arithmetic } from '@lz/arithmetic/facts';
export { FACTS as bzip2 } from '@lz/bzip2/facts';
export { FACTS as deflate } from '@lz/deflate/facts';
export { FACTS as huffman } from '@lz/huffman/facts';
export { FACTS as lz77 } from '@lz/lz77/facts';
export { FACTS as lz78 } from '@lz/lz78/facts';
export { FACTS as lzss } from '@lz/lzss/facts';
export { FACTS as lzw } from '@lz/lzw/facts';
export { FACTS as lzwVariants } from '@lz/lzw-variants/facts';
export { FACTS as lzx } from '@lz/lzx/facts';
export { FACTS as rle } from '@lz/rle/facts';
export { FACTS as lzma } from '@lz/lzma/facts';
export { FACTS as zstd } from '@lz/zstd/facts';
export { FACTS as lz4 } from '@lz/lz4/facts';
