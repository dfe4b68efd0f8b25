/** What is known of this package's method without loading it. */
import { mayHaveFrames } from '@lz/core/internal';
import type { MethodFacts } from '@lz/facts/internal';
import { ZSTD_EXTENSION, ZSTD_MAGIC, ZSTD_NAME, magicOf } from './identity.js';

/** The method's name, how its files are told, and its loaders. `@lz/registry` is made of these. */
export const FACTS: readonly MethodFacts[] = [
  {
    name: ZSTD_NAME,
    family: 'LZ77',
    extension: ZSTD_EXTENSION,
    otherExtensions: { '.tzst': '.tar', '.zstd': '' },
    magic: ZSTD_MAGIC,
    // An old frame; or skippable ones, as pzstd starts with.
    recognizes: (head) => mayHaveFrames(head, magicOf),
    likeness: { title: ZSTD_NAME, start: ZSTD_MAGIC.slice(0, 2) },
    joins: true,
    quick: { level: 1 },
    load: () => import('./index.js'),
    loadTracer: async () => (await import('./trace.js')).tracer,
    loadParallel: () => import('./parallel.js'),
  },
];
