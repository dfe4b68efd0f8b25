/** The exports that are the same on every runtime. */
export type { Chunks } from './adapters.js';
export type { Handler } from './crew.js';
export type { Pool, PoolSetup } from './pool.js';
export type { ThreadOptions } from './thread-options.js';

export {
  /** @deprecated Plumbing: only `@lz` packages need it. */
  answerIn,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  checkThreadOptions,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  defineParallelCompress,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  defineParallelDecompress,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  defineParallelStream,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  lend,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  reclaim,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  type ChunkTransform,
} from './internal.js';
