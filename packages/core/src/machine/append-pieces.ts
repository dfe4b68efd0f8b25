import type { Output } from './output.js';
import type { Steps } from './steps.js';

/** Gives out bytes that have been held back, with pauses, so that a stream's buffer need not grow to take them all. */
export function* appendPieces(output: Output, pieces: readonly Uint8Array[]): Steps {
  for (const piece of pieces) {
    yield* output.makeRoom(piece.length);
    output.append(piece);
  }
}
