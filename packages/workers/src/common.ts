/** The exports that are the same on every runtime. */
export type { Chunks } from './adapters.js';
export type { Handler } from './worker-group.js';
export type { Pool, PoolSetup } from './pool.js';
export type { ThreadOptions } from './thread-options.js';
