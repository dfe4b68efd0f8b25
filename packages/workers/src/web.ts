/** The pool for browsers. */
import { serveOn, type Handler } from './crew.js';
import { WEB } from './web-platform.js';
import { createPoolOn, type Pool, type PoolSetup } from './pool.js';

export * from './common.js';

/** Starts no worker until there is enough work. */
export const createPool = <Task, Result>(setup: PoolSetup<Task, Result>): Pool<Task, Result> =>
  createPoolOn(WEB, setup);

/** In a worker's module: answers the pool's tasks. */
export const serve = <Task, Result>(handler: Handler<Task, Result>): void => serveOn(WEB, handler);
