/** What a method's tracer is made of. It is for `@lz` packages, and carries no promise. */
export { TracedDictionary, type WhenFull } from './trace/dictionary.js';
export { Trace, defineTracer, listOf, type SymbolReader, type BitSource } from './trace/trace.js';
