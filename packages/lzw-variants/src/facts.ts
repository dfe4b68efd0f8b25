/** What is known of this package's methods without loading them. */
import type { MethodFacts } from '@lz/facts/internal';
import { HUFFMAN_NAME, LRU_NAME, LZAP_NAME, LZMW_NAME, LZY_NAME, PRUNE_NAME, RESET_NAME } from './identity.js';

/** Each method's name, how its files are told, and its loaders. `@lz/registry` is made of these. */
export const FACTS: readonly MethodFacts[] = [
  {
    name: LRU_NAME,
    family: 'LZ78',
    framed: true,
    load: () => import('./lru.js'),
    loadTracer: async () => (await import('./trace.js')).lruTracer,
  },
  {
    name: RESET_NAME,
    family: 'LZ78',
    framed: true,
    load: () => import('./reset.js'),
    loadTracer: async () => (await import('./trace.js')).resetTracer,
  },
  {
    name: LZMW_NAME,
    family: 'LZ78',
    framed: true,
    load: () => import('./lzmw.js'),
    loadTracer: async () => (await import('./trace.js')).lzmwTracer,
  },
  {
    name: LZAP_NAME,
    family: 'LZ78',
    framed: true,
    load: () => import('./lzap.js'),
    loadTracer: async () => (await import('./trace.js')).lzapTracer,
  },
  {
    name: PRUNE_NAME,
    family: 'LZ78',
    framed: true,
    load: () => import('./prune.js'),
    loadTracer: async () => (await import('./trace.js')).pruneTracer,
  },
  {
    name: HUFFMAN_NAME,
    family: 'LZ78',
    framed: true,
    load: () => import('./huffman.js'),
    loadTracer: async () => (await import('./trace-huffman.js')).tracer,
  },
  {
    name: LZY_NAME,
    family: 'LZ78',
    framed: true,
    load: () => import('./lzy.js'),
    loadTracer: async () => (await import('./lzy/trace.js')).tracer,
  },
];
