/** What is known of this package's methods without loading them. */
import type { MethodFacts } from '@lz/facts/internal';
import {
  GIF_EXTENSION,
  GIF_NAME,
  LZW_NAME,
  PDF_EXTENSION,
  PDF_NAME,
  SHRINK_EXTENSION,
  SHRINK_NAME,
  TIFF_EXTENSION,
  TIFF_NAME,
  UNIX_EXTENSION,
  UNIX_MAGIC,
  UNIX_NAME,
  UNIX_TITLE,
} from './identity.js';

/** Each method's name, how its files are told, and its loaders. `@lz/registry` is made of these. */
export const FACTS: readonly MethodFacts[] = [
  {
    name: LZW_NAME,
    family: 'LZ78',
    framed: true,
    load: () => import('./index.js'),
    loadTracer: async () => (await import('./trace.js')).tracer,
  },
  {
    name: UNIX_NAME,
    family: 'LZ78',
    extension: UNIX_EXTENSION,
    otherExtensions: { '.taz': '.tar' },
    magic: UNIX_MAGIC,
    lacksEndMark: () => true,
    likeness: { title: UNIX_TITLE, start: UNIX_MAGIC },
    load: () => import('./unix.js'),
    loadTracer: async () => (await import('./formats/trace.js')).unixTracer,
  },
  {
    name: GIF_NAME,
    family: 'LZ78',
    extension: GIF_EXTENSION,
    magic: [],
    load: () => import('./gif.js'),
    loadTracer: async () => (await import('./formats/trace.js')).gifTracer,
  },
  {
    name: TIFF_NAME,
    family: 'LZ78',
    extension: TIFF_EXTENSION,
    magic: [],
    load: () => import('./tiff.js'),
    loadTracer: async () => (await import('./formats/trace.js')).tiffTracer,
  },
  {
    name: PDF_NAME,
    family: 'LZ78',
    extension: PDF_EXTENSION,
    magic: [],
    load: () => import('./pdf.js'),
    loadTracer: async () => (await import('./formats/trace.js')).pdfTracer,
  },
  {
    name: SHRINK_NAME,
    family: 'LZ78',
    extension: SHRINK_EXTENSION,
    magic: [],
    lacksEndMark: () => true,
    load: () => import('./shrink.js'),
    loadTracer: async () => (await import('./shrink/trace.js')).tracer,
  },
];
