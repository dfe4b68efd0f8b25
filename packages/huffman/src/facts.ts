/** What is known of this package's methods without loading them. */
import type { MethodFacts } from '@lz/facts/internal';
import { ADAPTIVE_NAME, HUFFMAN_NAME, SHANNON_FANO_NAME } from './identity.js';

/** Each method's name, how its files are told, and its loaders. `@lz/registry` is made of these. */
export const FACTS: readonly MethodFacts[] = [
  {
    name: HUFFMAN_NAME,
    family: 'entropy coding',
    framed: true,
    quick: {},
    load: () => import('./index.js'),
    loadTracer: async () => (await import('./trace.js')).huffmanTracer,
  },
  {
    name: ADAPTIVE_NAME,
    family: 'entropy coding',
    framed: true,
    load: () => import('./adaptive.js'),
    loadTracer: async () => (await import('./trace.js')).adaptiveTracer,
  },
  {
    name: SHANNON_FANO_NAME,
    family: 'entropy coding',
    framed: true,
    load: () => import('./shannon-fano.js'),
    loadTracer: async () => (await import('./trace.js')).shannonFanoTracer,
  },
];
