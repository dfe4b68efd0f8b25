/** What is known of tar archives without loading the code that reads and writes them. */
import type { ArchiveFacts } from '@lz/facts/internal';
import { hasMagic, isHeader, isZeros } from './fields.js';
import { BLOCK_LENGTH } from './format.js';

/**
 * How a tar archive is told.
 * @example
 * if (ARCHIVE.recognizes(bytes)) entries = (await import('@lz/tar')).untar(bytes);
 */
export const ARCHIVE: ArchiveFacts = {
  name: 'tar',
  extension: '.tar',
  stubExtensions: [],
  // It starts with a name.
  likeness: { title: 'tar', start: [] },
  codecs: [],
  headLength: BLOCK_LENGTH,
  laterReplaces: true,
  takesOuterCodec: true,
  // The magic tells one whose first header is damaged.
  recognizes: (head) => head.length >= BLOCK_LENGTH && (isHeader(head) || hasMagic(head)),
  mayBeEmpty: (head) => head.length >= BLOCK_LENGTH && isZeros(head.subarray(0, BLOCK_LENGTH)),
  loadReader: async () => (await import('./adapter.js')).READER,
  loadWriter: async (context) => (await import('./adapter.js')).writerFor(context),
};
