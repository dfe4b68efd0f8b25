/** What is known of this package's methods without loading them. */
import type { MethodFacts } from '@lz/facts/internal';
import { LZX_NAME, RAW_EXTENSION, RAW_NAME } from './identity.js';

/** Each method's name, how its files are told, and its loaders. `@lz/registry` is made of these. */
export const FACTS: readonly MethodFacts[] = [
  {
    name: LZX_NAME,
    family: 'LZ77',
    framed: true,
    slowStarter: true,
    load: () => import('./index.js'),
    loadTracer: async () => (await import('./trace.js')).tracer,
  },
  {
    name: RAW_NAME,
    family: 'LZ77',
    extension: RAW_EXTENSION,
    magic: [],
    lacksEndMark: () => true,
    load: () => import('./raw.js'),
    loadTracer: async () => (await import('./trace.js')).rawTracer,
  },
];
