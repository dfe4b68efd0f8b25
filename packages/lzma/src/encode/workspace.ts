import { NO_BYTES, scratch } from '@lz/core/internal';
import { ShortMatches, SlidingChain, SlidingTree } from '@lz/matchfinder/internal';

/** Each takes memory only once it is reset. */
export interface Finders {
  readonly chain: SlidingChain;
  readonly tree: SlidingTree;
  readonly pairs: ShortMatches;
  readonly triples: ShortMatches;
}

function makeFinders(): Finders {
  return {
    chain: new SlidingChain(),
    tree: new SlidingTree(),
    pairs: new ShortMatches(2),
    triples: new ShortMatches(3),
  };
}

/** For an input of one segment, which is encoded with no pause. */
export const SHARED_FINDERS = /* @__PURE__ */ scratch(makeFinders);

/** An encoder's large arrays. One block hands them to the next, since the collector would leave them for too long. */
export class Workspace {
  readonly finders = makeFinders();
  windowBytes = NO_BYTES;
}
