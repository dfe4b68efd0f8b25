/** What is known of this package's methods without loading them. */
import type { MethodFacts } from '@lz/facts/internal';
import {
  DEFLATE64_EXTENSION,
  DEFLATE64_NAME,
  DEFLATE_EXTENSION,
  DEFLATE_NAME,
  GZIP_EXTENSION,
  GZIP_MAGIC,
  GZIP_NAME,
  ZLIB_EXTENSION,
  ZLIB_NAME,
  isZlibHeader,
} from './identity.js';

/** Zero is for no time, and for one that the field cannot hold. */
function secondsOf(mtime: Date | undefined): number {
  const seconds = Math.floor((mtime?.getTime() ?? 0) / 1000);
  return seconds === seconds >>> 0 ? seconds : 0;
}

/** Each method's name, how its files are told, and its loaders. `@lz/registry` is made of these. */
export const FACTS: readonly MethodFacts[] = [
  {
    name: GZIP_NAME,
    family: 'LZ77',
    extension: GZIP_EXTENSION,
    otherExtensions: { '.tgz': '.tar', '.svgz': '.svg', '.bgz': '' },
    magic: GZIP_MAGIC,
    joins: true,
    portable: true,
    quick: { level: 1 },
    load: () => import('./gzip.js'),
    loadTracer: async () => (await import('./trace.js')).tracer,
    loadParallel: () => import('./parallel.js'),
    original: {
      // A name in Latin-1 is written byte for byte.
      toOptions: ({ name, mtime }) => ({ name: name && String.fromCharCode(...name), mtime: secondsOf(mtime) }),
      read: async (head) => (await import('./containers/gzip-header.js')).readOriginal(head),
    },
  },
  {
    name: ZLIB_NAME,
    family: 'LZ77',
    extension: ZLIB_EXTENSION,
    otherExtensions: { '.zlib': '' },
    // As Hadoop and Spark write it. Raw DEFLATE starts with such a header only if a stored block has stray padding bits.
    sharedExtensions: [DEFLATE_EXTENSION],
    magic: [],
    recognizes: (head) => head.length >= 2 && isZlibHeader((head[0] << 8) | head[1]),
    // Only the usual headers, of a 32 KiB window at each of the four efforts: text passes for some of the others.
    likeness: { title: ZLIB_NAME, start: [0x78, [0x01, 0x5e, 0x9c, 0xda]] },
    load: () => import('./zlib.js'),
    loadTracer: async () => (await import('./trace.js')).tracer,
  },
  {
    name: DEFLATE_NAME,
    family: 'LZ77',
    extension: DEFLATE_EXTENSION,
    magic: [],
    load: () => import('./index.js'),
    loadTracer: async () => (await import('./trace.js')).tracer,
  },
  {
    name: DEFLATE64_NAME,
    family: 'LZ77',
    extension: DEFLATE64_EXTENSION,
    magic: [],
    load: () => import('./deflate64.js'),
    loadTracer: async () => (await import('./trace.js')).deflate64Tracer,
  },
];
