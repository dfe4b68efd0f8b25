/** What is known of this package's methods without loading them. */
import type { MethodFacts } from '@lz/facts/internal';
import { DIGIT_ZERO } from './format.js';
import { BZIP2_EXTENSION, BZIP2_MAGIC, BZIP2_NAME } from './identity.js';

const LEVEL_DIGITS = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((level) => DIGIT_ZERO + level);

/** Each method's name, how its files are told, and its loaders. `@lz/registry` is made of these. */
export const FACTS: readonly MethodFacts[] = [
  {
    name: BZIP2_NAME,
    family: 'block sorting',
    extension: BZIP2_EXTENSION,
    otherExtensions: { '.tbz2': '.tar', '.tbz': '.tar', '.bz': '' },
    magic: BZIP2_MAGIC,
    likeness: { title: BZIP2_NAME, start: [...BZIP2_MAGIC, LEVEL_DIGITS] },
    joins: true,
    portable: true,
    slowStarter: true,
    load: () => import('./index.js'),
    loadTracer: async () => (await import('./trace.js')).tracer,
    loadParallel: () => import('./parallel.js'),
  },
];
