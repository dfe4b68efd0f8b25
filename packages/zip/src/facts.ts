/** What is known of ZIP archives without loading the code that reads and writes them. */
import { viewOf } from '@lz/core/internal';
import type { ArchiveFacts } from '@lz/facts/internal';
import { LEADING_NAMES, PART_EXTENSION } from './extensions.js';
import { DATA_DESCRIPTOR, END_RECORD, LOCAL_HEADER } from './format.js';
import { METHODS, writtenMethods } from './methods.js';

/** An archive with entries, an empty one, and the first part of a split one. */
const FIRST_RECORDS = [LOCAL_HEADER, END_RECORD, DATA_DESCRIPTOR];

/**
 * How a ZIP archive is told, and which codecs it can use.
 * @example
 * if (ARCHIVE.recognizes(bytes)) entries = (await import('@lz/zip')).unzip(bytes);
 */
export const ARCHIVE: ArchiveFacts = {
  name: 'zip',
  extension: '.zip',
  otherExtensions: /* @__PURE__ */ Object.keys(LEADING_NAMES),
  stubExtensions: ['.zip', '.jar', '.exe', '.pyz'],
  likeness: { title: 'ZIP', start: [0, 8, 16].map((shift) => (LOCAL_HEADER >>> shift) & 255) },
  codecs: /* @__PURE__ */ writtenMethods().filter((name) => !METHODS[name]!.isBuiltIn),
  salvages: true,
  recognizes: (head) => head.length >= 4 && FIRST_RECORDS.includes(viewOf(head).getUint32(0, true)),
  isPart: async (name, openPart) =>
    PART_EXTENSION.test(name) && (await import('./zip-reading.js')).isEarlierPart(name, openPart),
  find: async (source) => (await import('./locate.js')).findArchive(source),
  encloses: async (source, start, end) => (await import('./tail.js')).isInsideEntry(source, start, end),
  loadReader: async () => (await import('./zip-reading.js')).READER,
  loadWriter: async (context) => (await import('./zip-writing.js')).writerFor(context),
};
