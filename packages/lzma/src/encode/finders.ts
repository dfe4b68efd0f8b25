import { scratch } from '@lz/core/internal';
import { SlidingTree, ShortMatches, SlidingChain } from '@lz/matchfinder/internal';

/** Each takes memory only once it is reset. */
export interface Finders {
  readonly chain: SlidingChain;
  readonly tree: SlidingTree;
  readonly pairs: ShortMatches;
  readonly triples: ShortMatches;
}

export function makeFinders(): Finders {
  return {
    chain: new SlidingChain(),
    tree: new SlidingTree(),
    pairs: new ShortMatches(2),
    triples: new ShortMatches(3),
  };
}

/** For an input of one segment, which is encoded with no pause. */
export const SHARED_FINDERS = /* @__PURE__ */ scratch(makeFinders);
