/** What the archive packages are made of. It is for `@lz` packages, and carries no promise. */
export * from './archive/reading.js';
export * from './archive/entries.js';
export * from './archive/records.js';
