import type { Bytes } from '@lz/core/internal';
import type { Lifetime } from './lifetime.js';

/** As `concatBytes`. Copying to fresh pages takes a millisecond a megabyte, so timers run meanwhile. */
export async function joinPaced(pieces: readonly Uint8Array[], lifetime: Lifetime): Promise<Bytes> {
  const joined = new Uint8Array(pieces.reduce((total, piece) => total + piece.length, 0));
  let pos = 0;
  for (const piece of pieces) {
    await lifetime.pace();
    joined.set(piece, pos);
    pos += piece.length;
  }
  return joined;
}
