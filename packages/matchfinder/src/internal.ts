/** The match finders of the LZ77 family. It is for `@lz` packages, and carries no promise. */
export { BinaryTree, MAX_TREE_LENGTH, type TreeSettings } from './binary-tree.js';
export { appendMatch } from './append-match.js';
export { copySixteen } from './copy-sixteen.js';
export { copyMatch } from './copy-match.js';
export { HashChain, HashChains, type Chains } from './hash-chain.js';
export { clearHashTable, enterPosition } from './hash-table.js';
export { HASH_MULTIPLIER, HEADS_PER_STORE, MAX_WINDOW, SECOND_MULTIPLIER, lowerStamps } from './hashing.js';
export { LinkedWindow } from './linked-window.js';
export { MatchCache } from './match-cache.js';
export { ChainChoice, NearChains } from './near-chains.js';
export { matchLength } from './match-length.js';
export { ShortMatches } from './short-matches.js';
export { SlidingChain } from './sliding-chain.js';
export { SlidingTree } from './sliding-tree.js';
export { HASH_BITS, NO_LINK, SHORT_HASH_BITS, WINDOW, WINDOW_CAPACITY, linkAll, pushHead } from './window.js';
