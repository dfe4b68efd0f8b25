/** What asynchronous calls are made of. It is for `@lz` packages, and carries no promise. */
export * from './async/inlet.js';
export * from './async/join.js';
export * from './async/lifetime.js';
export * from './async/pace.js';
export * from './async/signal.js';
