export const STRIPE_LENGTH = 32;

export const PRIME1_HIGH = 0x9e3779b1;
export const PRIME1_LOW = 0x85ebca87;
export const PRIME2_HIGH = 0xc2b2ae3d;
export const PRIME2_LOW = 0x27d4eb4f;
export const PRIME3_HIGH = 0x165667b1;
export const PRIME3_LOW = 0x9e3779f9;
export const PRIME4_HIGH = 0x85ebca77;
export const PRIME4_LOW = 0xc2b2ae63;
export const PRIME5_HIGH = 0x27d4eb2f;
export const PRIME5_LOW = 0x165667c5;

/**
 * Takes whole stripes into the four lanes, of two words each, the low one first. Each eight bytes are a round of their
 * lane: lane = rotate(lane + bytes * PRIME2, 31) * PRIME1.
 */
export type Fold = (lanes: Int32Array, stripes: Uint8Array) => void;
