/** Measuring and copying matches, and the dictionaries of the LZ78 family. */
export { copyMatch } from './copy-match.js';
export { matchLength } from './match-length.js';
export { PhraseIndex } from './phrase-index.js';
export { PhraseRecency } from './phrase-recency.js';
export { MAX_SCAN_CODES, PhraseTable } from './phrase-table.js';

export {
  /** @deprecated Plumbing: only `@lz` packages need it. */
  MAX_TREE_LENGTH,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  NO_LINK,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  WINDOW_CAPACITY,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  clearHashTable,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  enterPosition,
} from './internal.js';
export {
  /** @deprecated Plumbing: only `@lz` packages need it. */
  CACHED_LENGTH_SHIFT,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  cacheMatches,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  enterTree,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  matchCache,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  resetTree,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  treeMatches,
} from './deprecated/tree.js';
export {
  /** @deprecated Plumbing: only `@lz` packages need it. */
  canExtendWindow,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  claimWindow,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  extendWindow,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  linkWindow,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  windowBytes,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  windowLinks,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  windowShortLinks,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  windowWords,
} from './deprecated/window.js';
