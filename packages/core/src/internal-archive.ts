/** What the archive packages are made of. It is for `@lz` packages, and carries no promise. */
export * from './archive/code-pages.js';
export * from './archive/copied-entry.js';
export * from './archive/dos-time.js';
export * from './archive/entries.js';
export * from './archive/entry-checks.js';
export * from './archive/entry-data.js';
export * from './archive/forward.js';
export * from './archive/inputs.js';
export * from './archive/read-options.js';
export * from './archive/reader.js';
export * from './archive/reading.js';
export * from './archive/records.js';
export * from './archive/source.js';
export * from './archive/written-names.js';
