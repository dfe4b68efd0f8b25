/** The dictionaries of the LZ78 family, with nothing else to load. It is for `@lz` packages, and carries no promise. */
export { PhraseIndex } from './phrase-index.js';
export { DICTIONARIES, MAX_SHARED_CODES } from './phrase-memory.js';
export { PhraseRecency } from './phrase-recency.js';
export { MAX_SCAN_CODES, PhraseTable } from './phrase-table.js';
