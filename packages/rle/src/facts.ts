/** What is known of this package's methods without loading them. */
import type { MethodFacts } from '@lz/facts/internal';
import { PACKBITS_EXTENSION, PACKBITS_NAME, RLE_NAME } from './identity.js';

/** Each method's name, how its files are told, and its loaders. `@lz/registry` is made of these. */
export const FACTS: readonly MethodFacts[] = [
  {
    name: RLE_NAME,
    family: 'run length',
    framed: true,
    quick: {},
    load: () => import('./index.js'),
    loadTracer: async () => (await import('./trace.js')).tracer,
  },
  {
    name: PACKBITS_NAME,
    family: 'run length',
    extension: PACKBITS_EXTENSION,
    magic: [],
    lacksEndMark: () => true,
    load: () => import('./packbits.js'),
    loadTracer: async () => (await import('./trace.js')).packBitsTracer,
  },
];
