import type { ArchiveSource } from '@lz/core/archive';
import { parseSettings } from '../settings.js';
import { itemsOf, type Archive, type OpenBeside, type Opening } from './archive.js';

export async function openCabinet(
  data: ArchiveSource,
  { encoding, set }: Opening,
  openBeside: OpenBeside,
): Promise<Archive> {
  parseSettings(set, {}, 'a cabinet');
  const { openCab, byPlaceOfData } = await import('@lz/cab');
  const cabinet = await openCab(data, { encoding, openNext: openBeside, allowPartial: true });
  const { entries, missingNext, missingPrevious } = cabinet;
  const gaps = [
    missingPrevious !== undefined &&
      `it follows ${missingPrevious} in its set, whose files are left out (name the first cabinet)`,
    missingNext !== undefined && `the next cabinet of the set, ${missingNext}, is missing`,
  ];
  return {
    entries,
    items: itemsOf(cabinet, [...entries].sort(byPlaceOfData)),
    incomplete: gaps.filter(Boolean).join('; ') || undefined,
  };
}
