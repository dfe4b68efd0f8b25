import type { Lifetime } from '@lz/async/internal';
import { toRandomAccess } from '@lz/container/internal';
import type { RandomAccess } from '@lz/core/archive';
import type { Peekable } from '@lz/registry/internal';
import type { Input } from './input.js';
import { Meter } from './meter.js';
import type { ReadSettings } from './read-options.js';

/** What all steps of reading one archive share. */
export interface Opening {
  input: Input;
  settings: ReadSettings;
  meter: Meter;
  /** Ending it closes the input. */
  lifetime: Lifetime;
}

export const openingOf = (input: Input, settings: ReadSettings, lifetime: Lifetime): Opening => ({
  input,
  settings,
  meter: new Meter(settings.maxOutputLength),
  lifetime,
});

/** All of a stream, in memory. Undefined if it is too long, and then it can still be read forward. */
export async function hold(
  stream: Peekable,
  { settings, meter }: Opening,
  maxLength = Infinity,
): Promise<RandomAccess | undefined> {
  const limit = Math.min(maxLength, settings.maxHeldLength, meter.allowance);
  const bytes = await stream.peek(limit + 1);
  return bytes.length > limit ? undefined : toRandomAccess(bytes);
}
