/** What a package's facts and tracers are made of. It is for `@lz` packages, and carries no promise. */
export { TracedDictionary, type WhenFull } from './dictionary.js';
export type * from './archive.js';
export type * from './facts.js';
export type * from './step.js';
export { Trace, defineTracer, listOf, type SymbolReader, type BitSource } from './trace.js';
