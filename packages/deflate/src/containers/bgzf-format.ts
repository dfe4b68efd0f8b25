/** BGZF: gzip in small members, each of which has its own length in the extra field. (SAM specification §4.1) */

const FLAGS_AT = 3;
const HAS_EXTRA = 4;
const EXTRA_AT = 12;

/** "BC", and the length of its value. */
export const BGZF_FIELD = [0x42, 0x43, 2, 0];

/** §4.1.2: the empty member that ends a file. Since any cut between members leaves valid gzip, nothing else shows one. */
const END_BLOCK_LENGTH = 28;

export function lacksEndBlock(head: Uint8Array, tail: Uint8Array): boolean {
  const isBlock = (bytes: Uint8Array): boolean =>
    (bytes[FLAGS_AT] & HAS_EXTRA) !== 0 && BGZF_FIELD.every((byte, at) => bytes[EXTRA_AT + at] === byte);
  // No member with data is so short.
  return isBlock(head) && !isBlock(tail.subarray(-END_BLOCK_LENGTH));
}
