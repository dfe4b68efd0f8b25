/**
 * Damaged ZIP archives.
 *
 * @example
 * for await (const entry of salvageZip(blob, { onDamage: console.warn })) await entry.read().then(save, console.warn);
 */
import { callbackOf, toRandomAccess } from '@lz/container/internal';
import type { ArchiveSource } from '@lz/core/archive';
import { LzError, optionError } from '@lz/core/internal';
import type { ReadZipOptions } from './index.js';
import { salvageParts, type OpenEarlierPart, type SalvagedEntry } from './salvaging.js';

export type { SalvagedEntry };

/** The options of `salvageZip`. */
export interface SalvageOptions extends ReadZipOptions {
  /** Gets the damage that is no single entry's. It is required, since the entries may not be all that the archive had. */
  onDamage: (error: LzError) => void;
  /** For a split archive, as in `joinParts`. */
  openPart?: OpenEarlierPart;
}

/**
 * Gives every entry that can be found. Reading a damaged one throws, and the loop can go on. A truncated archive throws
 * `LZ_TRUNCATED` after its last whole entry.
 * @example
 * for await (const entry of salvageZip(bytes, { onDamage: console.warn })) console.log(entry.name);
 */
export function salvageZip(archive: ArchiveSource, options: SalvageOptions): AsyncGenerator<SalvagedEntry> {
  const onDamage = callbackOf('onDamage', options?.onDamage);
  if (!onDamage) throw optionError(TypeError, 'onDamage', 'must be a function');
  const openPart: OpenEarlierPart = async (extension) => {
    const part = await options.openPart?.(extension);
    if (!part) onDamage(new LzError('LZ_TRUNCATED', `the part ${extension} is missing`, 0));
    return part;
  };
  return salvageParts(toRandomAccess(archive), openPart, options);
}
