/** What is known of this package's methods without loading them. */
import type { MethodFacts } from '@lz/facts/internal';
import { LZRW_NAME } from './identity.js';

/** Each method's name, how its files are told, and its loaders. `@lz/registry` is made of these. */
export const FACTS: readonly MethodFacts[] = [
  {
    name: LZRW_NAME,
    family: 'LZ77',
    framed: true,
    load: () => import('./index.js'),
    loadTracer: async () => (await import('./trace.js')).tracer,
  },
];
