export {
  /** @deprecated Plumbing: only `@lz` packages need it. */
  decodePlain,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  encodePlain,
  /** @deprecated Plumbing: only `@lz` packages need it. */
  type PlainSettings,
} from './internal.js';
