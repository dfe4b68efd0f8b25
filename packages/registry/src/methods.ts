/** The one list of all codecs. The command line, the benchmark and the page take theirs from it. */
import type { Codec, FormatFacts, MethodFacts } from '@lz/core/internal';
import { FRAME_EXTENSION, FRAME_MAGIC } from '@lz/core/internal/frame';
import { METHOD_ORDER, inOrder } from './order.js';
import * as packages from './packages.js';

/** What is known of a codec without loading it: its package's facts, and for a framed method those of the frame. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- programs may merge members into an interface
export interface Method extends FormatFacts {}

function methodOf(facts: MethodFacts): Method {
  if ('magic' in facts) return facts;
  return {
    ...facts,
    extension: FRAME_EXTENSION,
    magic: FRAME_MAGIC,
    joins: true,
    loadParallel: async () => (await import('./parallel.js')).onThreads(await facts.load()),
  };
}

/** Every method. Importing the list loads no codec. */
export const METHODS: readonly Method[] = inOrder(Object.values(packages).flat().map(methodOf), METHOD_ORDER);

/**
 * The method of this name.
 * @throws RangeError that lists the methods, if there is none.
 * @example
 * const { extension } = findMethod('gzip');
 */
export function findMethod(name: string): Method {
  const method = METHODS.find((candidate) => candidate.name === name);
  if (method) return method;
  throw new RangeError(`method must be one of ${METHODS.map((known) => known.name).join(', ')}, not '${name}'`);
}

/**
 * Loads a codec by its name. An unknown one rejects as `findMethod` throws.
 * @example
 * const packed = (await loadMethod('gzip')).compress('some text');
 */
export async function loadMethod(name: string): Promise<Codec> {
  return findMethod(name).load();
}
