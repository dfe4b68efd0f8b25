/** What the archive packages share. */
export * from './archive/reading.js';
export * from './archive/entries.js';
