/** The one list of all codecs. The command line, the benchmark and the page take theirs from it. */
import type { Codec } from '@lz/core/internal';
import type { FormatFacts, MethodFacts } from '@lz/facts/internal';
import { FRAME_EXTENSION, FRAME_MAGIC } from '@lz/frame/internal';
import { byName } from './by-name.js';
import { ALL_FACTS } from './packages.js';

/** What is known of a codec without loading it: its package's facts, and for a framed method those of the frame. */
export type Method = FormatFacts;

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
export const METHODS: readonly Method[] = ALL_FACTS.map(methodOf);

/**
 * The method of this name.
 * @throws RangeError that lists the methods, if there is none.
 * @example
 * const { extension } = findMethod('gzip');
 */
export function findMethod(name: string): Method {
  return byName(METHODS, name);
}

/**
 * Loads a codec by its name. An unknown one rejects as `findMethod` throws.
 * @example
 * const packed = (await loadMethod('gzip')).compress('some text');
 */
export async function loadMethod(name: string): Promise<Codec> {
  return findMethod(name).load();
}
