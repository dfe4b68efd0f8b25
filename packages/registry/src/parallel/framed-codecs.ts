// Made from the packages' facts by `pnpm new-method --refresh`. Do not edit it.
export * as arithmetic from '@lz/arithmetic';
export * as ppm from '@lz/arithmetic/ppm';
export * as huffman from '@lz/huffman';
export * as huffman_adaptive from '@lz/huffman/adaptive';
export * as shannon_fano from '@lz/huffman/shannon-fano';
export * as lz77 from '@lz/lz77';
export * as lz78 from '@lz/lz78';
export * as lzss from '@lz/lzss';
export * as lzw from '@lz/lzw';
export * as lzw_lru from '@lz/lzw-variants/lru';
export * as lzw_reset from '@lz/lzw-variants/reset';
export * as lzw_lzmw from '@lz/lzw-variants/lzmw';
export * as lzw_lzap from '@lz/lzw-variants/lzap';
export * as lzw_prune from '@lz/lzw-variants/prune';
export * as lzw_huffman from '@lz/lzw-variants/huffman';
export * as lzx from '@lz/lzx';
export * as rle from '@lz/rle';
