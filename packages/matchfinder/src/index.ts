/** Measuring and copying matches, and the dictionaries of the LZ78 family. */
export { MAX_SCAN_CODES, PhraseIndex, PhraseRecency, PhraseTable } from './internal-phrases.js';
export { copyMatch, matchLength } from './internal.js';
