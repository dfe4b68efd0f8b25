/** What the archive packages are made of. It is for `@lz` packages, and carries no promise. */
export * from './code-pages.js';
export * from './copied-entry.js';
export * from './dos-time.js';
export * from './entry-checks.js';
export * from './entry-data.js';
export * from './forward.js';
export * from './inputs.js';
export * from './read-options.js';
export * from './reader.js';
export * from './reading.js';
export * from './records.js';
export * from './source.js';
export * from './windows-names.js';
export * from './written-names.js';
