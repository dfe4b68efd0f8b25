import { scratch } from '@lz/core/internal';
import { PhraseIndex } from './phrase-index.js';
import { PhraseRecency } from './phrase-recency.js';
import { PhraseTable } from './phrase-table.js';

/** The largest dictionary that is kept in scratch: that of .Z files, and the largest default. */
export const MAX_SHARED_CODES = 1 << 16;

/** The dictionaries, for a block or a call that does not pause. `fit` them to the number of codes; each grows as it is used. */
export const DICTIONARIES = /* @__PURE__ */ scratch(
  () => ({ table: new PhraseTable(), index: new PhraseIndex(), recency: new PhraseRecency() }),
  MAX_SHARED_CODES,
);
