/** The pool for Node, and runtimes that have its modules. */
import { serveOn, type Handler } from './crew.js';
import { NODE } from './node-platform.js';
import { createPoolOn, type Pool, type PoolSetup } from './pool.js';

export * from './common.js';

/** Starts no worker until there is enough work. */
export const createPool = <Task, Result>(setup: PoolSetup<Task, Result>): Pool<Task, Result> =>
  createPoolOn(NODE, setup);

/** In a worker's module: answers the pool's tasks. */
export const serve = <Task, Result>(handler: Handler<Task, Result>): void => serveOn(NODE, handler);
