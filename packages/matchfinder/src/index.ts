export { matchLength } from './match-length.js';
export * from './window.js';
export { clearHashTable, enterPosition } from './hash-table.js';
export { copyMatch } from './copy-match.js';
export { MAX_TREE_LENGTH, enterTree, resetTree, treeMatches } from './binary-tree.js';
export { MAX_SCAN_CODES, PhraseTable } from './phrase-table.js';
export { PhraseIndex } from './phrase-index.js';
export { PhraseRecency } from './phrase-recency.js';
export * from './match-cache.js';
