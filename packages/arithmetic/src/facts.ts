/** What is known of this package's methods without loading them. */
import type { MethodFacts } from '@lz/facts/internal';
import { ARITHMETIC_NAME, PPM_NAME } from './identity.js';

/** Each method's name, how its files are told, and its loaders. `@lz/registry` is made of these. */
export const FACTS: readonly MethodFacts[] = [
  {
    name: ARITHMETIC_NAME,
    family: 'entropy coding',
    framed: true,
    load: () => import('./index.js'),
    loadTracer: async () => (await import('./trace/order0-trace.js')).tracer,
  },
  {
    name: PPM_NAME,
    family: 'entropy coding',
    framed: true,
    slowStarter: true,
    load: () => import('./ppm.js'),
    loadTracer: async () => (await import('./trace/ppm-trace.js')).tracer,
  },
];
