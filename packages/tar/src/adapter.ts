/** tar, as `@lz/archive` reads and writes it. */
import type { FormatReader, FormatWriter, WriteContext } from '@lz/facts/internal';
import { readTar, tarChunks } from './index.js';

export const READER: FormatReader = {
  read: (chunks, { encoding, maxOutputLength, onDamage, onWarning, requireEnd, signal, trailing }) =>
    Promise.resolve(readTar(chunks, { encoding, maxOutputLength, onDamage, onWarning, requireEnd, signal, trailing })),
};

export const writerFor = ({ signal }: WriteContext): FormatWriter => ({
  hasHardLinks: true,
  write: (entries) => tarChunks(entries, { signal }),
});
