/** A block's sequences, read as its description has it. */
export function sequencesOf(block) {
  const sequences = [];
  let [at, pos] = [0, 0];
  const lengthFrom = (length) => {
    if (length === 15)
      do length += block[at];
      while (block[at++] === 255);
    return length;
  };
  for (;;) {
    const token = block[at++];
    const literals = lengthFrom(token >> 4);
    [at, pos] = [at + literals, pos + literals];
    if (at >= block.length) return [...sequences, { literals }];
    at += 2;
    sequences.push({ literals, start: pos });
    pos += 4 + lengthFrom(token & 15);
  }
}

export const word = (value) => [0, 8, 16, 24].map((shift) => (value >>> shift) & 255);
export const legacyFrameOf = (block) => Uint8Array.from([2, 0x21, 0x4c, 0x18, ...word(block.length), ...block]);
