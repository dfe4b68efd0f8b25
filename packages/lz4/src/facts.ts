/** What is known of this package's methods without loading them. */
import { mayHaveFrames, startsWith } from '@lz/core/internal';
import type { MethodFacts } from '@lz/facts/internal';
import { BLOCK_EXTENSION, BLOCK_NAME, LEGACY_MAGIC, LZ4_EXTENSION, LZ4_MAGIC, LZ4_NAME, magicOf } from './identity.js';

/** Each method's name, how its files are told, and its loaders. `@lz/registry` is made of these. */
export const FACTS: readonly MethodFacts[] = [
  {
    name: LZ4_NAME,
    family: 'LZ77',
    extension: LZ4_EXTENSION,
    magic: LZ4_MAGIC,
    recognizes: (head) => mayHaveFrames(head, magicOf),
    likeness: { title: LZ4_NAME, start: LZ4_MAGIC.slice(0, 3) },
    joins: true,
    lacksEndMark: (head) => startsWith(head, LEGACY_MAGIC),
    quick: {},
    load: () => import('./index.js'),
    loadTracer: async () => (await import('./trace.js')).frameTracer,
  },
  {
    name: BLOCK_NAME,
    family: 'LZ77',
    extension: BLOCK_EXTENSION,
    magic: [],
    lacksEndMark: () => true,
    load: () => import('./block.js'),
    loadTracer: async () => (await import('./trace.js')).blockTracer,
  },
];
