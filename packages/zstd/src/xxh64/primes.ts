export const STRIPE_LENGTH = 32;

export const PRIME1 = 0x9e3779b185ebca87n;
export const PRIME2 = 0xc2b2ae3d27d4eb4fn;
export const PRIME3 = 0x165667b19e3779f9n;
export const PRIME4 = 0x85ebca77c2b2ae63n;
export const PRIME5 = 0x27d4eb2f165667c5n;

/**
 * Takes whole stripes into the four lanes, which have their lowest byte first. Each word of eight bytes
 * is a round of its lane: lane = rotate(lane + word * PRIME2, 31) * PRIME1.
 */
export type Fold = (lanes: DataView, view: DataView, start: number, end: number) => void;
