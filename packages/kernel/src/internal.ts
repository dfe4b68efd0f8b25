/** What the packages with a kernel share. It is for `@lz` packages, and carries no promise. */
export { disjoint } from './disjoint.js';
export { Kernel, type Instance, type Memory } from './kernel.js';
export { FIRST_FREE } from './layout.js';
export { movableScratch } from './movable.js';
export { InstancePool } from './pool.js';
export { foldInKernel, loadHash, sumInKernel, type FoldStripes, type UpdateSum } from './sums.js';
export { switchEngine, type Engine } from './switch.js';
