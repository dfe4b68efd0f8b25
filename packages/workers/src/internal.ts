/** What a threaded codec is made of, besides its pool. It is for `@lz` packages, and carries no promise. */
export { defineParallelCompress, defineParallelDecompress, defineSizedDecompress, runChunks } from './adapters.js';
export type { ChunkTransform, Chunks } from './adapters.js';
export { Backlog } from './backlog.js';
export { answerIn, lend, lendFor, lendWithRoom, reclaim, roomBehind } from './slots.js';
export { defineParallelStream } from './streams.js';
export { checkThreadOptions } from './thread-options.js';
export { throughCoder } from './through-coder.js';
export { weaklyKept } from './weakly-kept.js';
