export {
  /** @deprecated Plumbing: only `@lz` packages need it. */
  WIDE_CAPACITY,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  findLongerMatch,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  findLongestMatch,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  findShortMatch,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  foundDistance,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  linkWide,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  wideBytes,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  wideWords,
} from './deprecated/wide.js';
