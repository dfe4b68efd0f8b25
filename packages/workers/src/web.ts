/** The pool for browsers. */
import { serveOn, type Handler } from './worker-group.js';
import { WEB } from './web-platform.js';
import { createPoolOn, type Pool, type PoolSetup } from './pool.js';

export * from './common.js';

/**
 * Makes a pool. It starts no worker until there is enough work.
 * @example
 * const pool = createPool({
 *   file: './worker.js',
 *   base: import.meta.url,
 *   spawn: () => new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }),
 *   handler: (number) => number * number,
 *   weigh: () => 0.5,
 * });
 */
export const createPool = <Task, Result>(setup: PoolSetup<Task, Result>): Pool<Task, Result> =>
  createPoolOn(WEB, setup);

/**
 * In a worker's module: answers the pool's tasks.
 * @example
 * serve((number) => number * number);
 */
export const serve = <Task, Result>(handler: Handler<Task, Result>): void => serveOn(WEB, handler);
