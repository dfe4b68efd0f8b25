/** The exports that are the same on every runtime. */
export { defineParallelCompress, defineParallelDecompress, defineParallelStream } from './adapters.js';
export type { ChunkTransform, Chunks } from './adapters.js';
export type { Handler } from './crew.js';
export { checkThreadOptions, type Pool, type PoolSetup, type ThreadOptions } from './pool.js';
export { answerIn, lend, reclaim } from './slots.js';
