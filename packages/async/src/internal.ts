/** What asynchronous calls are made of. It is for `@lz` packages, and carries no promise. */
export * from './join.js';
export * from './lifetime.js';
export * from './owned-source.js';
