/** Reads plain LZMA: one run of the range coder. */
import type { Steps } from '@lz/core/internal';
import { END_MARKER, MIN_DICTIONARY } from '../format.js';
import type { Properties } from '../properties.js';
import type { LzmaDecoder } from './decoder.js';
import { GOES_ON } from './packets.js';

export function resetForPlain(
  { model, window, output }: LzmaDecoder,
  properties: Properties,
  dictionarySize: number,
): void {
  model.reset(properties, output);
  window.reset(Math.max(dictionarySize, MIN_DICTIONARY));
}

/**
 * A stream of known size may end with or without the marker.
 * @param maxLength More bytes than this are damage: the size, if it is the format that states it.
 */
export function* decodePlain(decoder: LzmaDecoder, size: number, maxLength: number): Steps {
  yield* decoder.startRange();
  let marker = yield* decoder.decode(size, maxLength);
  // A marker starts with a 1, which a code of 0 cannot give.
  if (marker === GOES_ON && decoder.code === 0) return;
  if (marker === GOES_ON) marker = yield* decoder.decode(size + 1, maxLength);
  if (marker !== END_MARKER || decoder.code !== 0) throw decoder.corrupt('invalid end of LZMA data');
  if (maxLength < Infinity && decoder.window.length < size)
    throw decoder.corrupt('the data is shorter than its stated size');
}
