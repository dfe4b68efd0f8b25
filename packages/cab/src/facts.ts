/** What is known of cabinets without loading the code that reads and writes them. */
import { startsWith, type ArchiveFacts } from '@lz/core/internal';
import { SIGNATURE } from './format.js';

const MAGIC = [0, 8, 16, 24].map((shift) => (SIGNATURE >>> shift) & 255);

/**
 * How a cabinet is told.
 * @example
 * if (ARCHIVE.recognizes(bytes)) entries = (await import('@lz/cab')).uncab(bytes);
 */
export const ARCHIVE: ArchiveFacts = {
  extension: '.cab',
  stubExtensions: [],
  likeness: { title: 'CAB', start: MAGIC },
  codecs: [],
  recognizes: (head) => startsWith(head, MAGIC),
};
