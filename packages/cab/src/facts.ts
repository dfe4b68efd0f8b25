/** What is known of cabinets without loading the code that reads and writes them. */
import { startsWith } from '@lz/core/internal';
import type { ArchiveFacts } from '@lz/facts/internal';
import { MAGIC } from './format.js';

/**
 * How a cabinet is told.
 * @example
 * if (ARCHIVE.recognizes(bytes)) entries = (await import('@lz/cab')).uncab(bytes);
 */
export const ARCHIVE: ArchiveFacts = {
  name: 'cab',
  extension: '.cab',
  stubExtensions: ['.cab', '.exe'],
  likeness: { title: 'CAB', start: MAGIC },
  codecs: [],
  recognizes: (head) => startsWith(head, MAGIC),
  find: async (source) => (await import('./locate.js')).findCabinet(source),
  loadReader: async () => (await import('./adapter.js')).READER,
  loadWriter: async (context) => (await import('./adapter.js')).writerFor(context),
};
