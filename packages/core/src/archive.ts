/** The types that the readers and writers of all archive formats share. */
export { type ArchiveEntry, type StreamedData, type WholeData } from './archive/entries.js';
export { type ArchiveChunks, type EntryContents, type ForwardOptions } from './archive/forward.js';
export { type AsyncData, type AsyncEntries, type Entries } from './archive/inputs.js';
export { type EntryReadOptions, type FilterOption, type ReadOptions } from './archive/read-options.js';
export { type ArchiveReader } from './archive/reader.js';
export { type ArchiveSource, type RandomAccess } from './archive/source.js';

export {
  /** @deprecated Plumbing: only `@lz` packages need it. */
  RecordWriter,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  chunksOfData,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  fromDosTime,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  isWholeData,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  joinPieces,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  listOfEntries,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  readAllNow,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  readLater,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  readNow,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  readPieces,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  readRange,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  readSettings,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  readerOf,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  toDosTime,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  toRandomAccess,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  toReadable,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  type Range,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  type ReadSettings,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  type Reading,
} from './internal-archive.js';
