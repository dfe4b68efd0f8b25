/** What is known of this package's methods without loading them. */
import type { MethodFacts } from '@lz/facts/internal';
import { looksLikeLzma } from './containers/lzma-header.js';
import {
  LZIP_EXTENSION,
  LZIP_MAGIC,
  LZIP_NAME,
  LZMA_EXTENSION,
  LZMA_NAME,
  XZ_EXTENSION,
  XZ_MAGIC,
  XZ_NAME,
} from './identity.js';
import { USUAL_PROPERTIES, packProperties } from './properties.js';

/** Each method's name, how its files are told, and its loaders. `@lz/registry` is made of these. */
export const FACTS: readonly MethodFacts[] = [
  {
    name: XZ_NAME,
    family: 'LZ77',
    extension: XZ_EXTENSION,
    otherExtensions: { '.txz': '.tar' },
    magic: XZ_MAGIC,
    likeness: { title: XZ_NAME, start: XZ_MAGIC.slice(0, 3) },
    joins: true,
    slowStarter: true,
    load: () => import('./xz.js'),
    loadTracer: async () => (await import('./trace.js')).xzTracer,
    loadParallel: () => import('./parallel.js'),
  },
  {
    name: LZMA_NAME,
    family: 'LZ77',
    extension: LZMA_EXTENSION,
    magic: [],
    recognizes: looksLikeLzma,
    // The usual properties, and a dictionary of whole pages.
    likeness: { title: LZMA_NAME, start: [packProperties(USUAL_PROPERTIES), 0] },
    load: () => import('./index.js'),
    loadTracer: async () => (await import('./trace.js')).lzmaTracer,
  },
  {
    name: LZIP_NAME,
    family: 'LZ77',
    extension: LZIP_EXTENSION,
    otherExtensions: { '.tlz': '.tar' },
    magic: LZIP_MAGIC,
    joins: true,
    load: () => import('./lzip.js'),
    loadTracer: async () => (await import('./trace.js')).lzipTracer,
  },
];
