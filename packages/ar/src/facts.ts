/** What is known of ar archives without loading the code that reads them. */
import { startsWith } from '@lz/core/internal';
import type { ArchiveFacts } from '@lz/facts/internal';
import { MAGIC, THIN_MAGIC } from './format.js';

/**
 * How an ar archive is recognized.
 * @example
 * if (ARCHIVE.recognizes(bytes)) entries = (await import('@lz/ar')).unar(bytes);
 */
export const ARCHIVE: ArchiveFacts = {
  name: 'ar',
  extension: '.ar',
  otherExtensions: ['.deb', '.udeb'],
  stubExtensions: [],
  // Core's table of signatures is in every codec's bundle, and it calls this start plain text.
  likeness: { title: 'ar', start: [] },
  codecs: [],
  // The reader says why it cannot read a thin one.
  recognizes: (head) => startsWith(head, MAGIC) || startsWith(head, THIN_MAGIC),
  async loadReader() {
    const { readAr } = await import('./index.js');
    return {
      read: (chunks, { encoding, maxOutputLength, signal }) =>
        Promise.resolve(readAr(chunks, { encoding, maxOutputLength, signal })),
    };
  },
};
