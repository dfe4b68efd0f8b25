/** What is known of this package's methods without loading them. */
import type { MethodFacts } from '@lz/facts/internal';
import {
  HEATSHRINK_EXTENSION,
  HEATSHRINK_NAME,
  IMPLODE_EXTENSION,
  IMPLODE_NAME,
  LZSS_NAME,
  OKUMURA_EXTENSION,
  OKUMURA_NAME,
  SZDD_EXTENSION,
  SZDD_MAGIC,
  SZDD_NAME,
  SZDD_TITLE,
} from './identity.js';

/** Each method's name, how its files are told, and its loaders. `@lz/registry` is made of these. */
export const FACTS: readonly MethodFacts[] = [
  {
    name: LZSS_NAME,
    family: 'LZ77',
    framed: true,
    load: () => import('./index.js'),
    loadTracer: async () => (await import('./trace.js')).tracer,
  },
  {
    name: SZDD_NAME,
    family: 'LZ77',
    extension: SZDD_EXTENSION,
    magic: SZDD_MAGIC,
    likeness: { title: SZDD_TITLE, start: SZDD_MAGIC.slice(0, SZDD_TITLE.length) },
    load: () => import('./szdd.js'),
    loadTracer: async () => (await import('./trace.js')).szddTracer,
  },
  {
    name: OKUMURA_NAME,
    family: 'LZ77',
    extension: OKUMURA_EXTENSION,
    magic: [],
    lacksEndMark: () => true,
    load: () => import('./okumura.js'),
    loadTracer: async () => (await import('./trace.js')).okumuraTracer,
  },
  {
    name: HEATSHRINK_NAME,
    family: 'LZ77',
    extension: HEATSHRINK_EXTENSION,
    magic: [],
    lacksEndMark: () => true,
    load: () => import('./heatshrink.js'),
    loadTracer: async () => (await import('./trace.js')).heatshrinkTracer,
  },
  {
    name: IMPLODE_NAME,
    family: 'LZ77',
    extension: IMPLODE_EXTENSION,
    magic: [],
    lacksEndMark: () => true,
    load: () => import('./implode.js'),
    loadTracer: async () => (await import('./implode/trace.js')).tracer,
  },
];
