import type { OpenOptions } from '@lz/archive';
import { inputOf, openingOf, readSettingsOf, type Opening } from '@lz/archive/internal';
import { Lifetime } from '@lz/async/internal';
import { chunksOf } from './blobs.js';
import type { NamedBlob } from './messages.js';

/** A file as `@lz/archive` reads it. A `Blob` needs no closing. */
export function openingOfFile({ name, blob }: NamedBlob, options: OpenOptions = {}): Opening {
  const lifetime = new Lifetime();
  const input = { ...inputOf(blob, { name }, lifetime), chunks: () => chunksOf(blob) };
  return openingOf(input, readSettingsOf(options), lifetime);
}
