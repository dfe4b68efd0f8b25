export * as lru from './lru.js';
export * as reset from './reset.js';
export * as lzmw from './lzmw.js';
export * as lzap from './lzap.js';
export * as prune from './prune.js';
export * as huffman from './huffman.js';
