/** Loads the decoders that are not bundled, for `@lz/archive`. */
import type { ReadContext } from '@lz/facts/internal';
import type { ZipDecoder } from './codecs.js';
import { METHODS } from './methods.js';

type LoadMethod = ReadContext['loadMethod'];

export const needsDecoder = (method: string): boolean => !!METHODS[method]?.reading && !METHODS[method].isBuiltIn;

/** reduce cannot be written, so it is no codec of the registry. */
export const loadDecoder = (method: string, loadMethod: LoadMethod): Promise<ZipDecoder> =>
  method === 'reduce' ? import('./reduce.js') : loadMethod(method);

export const loadDecoders = (loadMethod: LoadMethod): Promise<ZipDecoder[]> =>
  Promise.all(
    Object.keys(METHODS)
      .filter(needsDecoder)
      .map((method) => loadDecoder(method, loadMethod)),
  );
