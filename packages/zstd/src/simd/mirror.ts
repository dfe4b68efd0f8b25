/**
 * A copy of the output's end in the shared instance, for matches to read. It is a ring: when a block no longer fits, writing
 * starts again at the front, and matches that reach further back find the previous lap.
 */
import type { Output } from '@lz/core/internal';
import { SLACK } from '../decode/layout.js';
import { MAX_BLOCK } from '../format.js';
import { SHARED } from './kernel.js';
import { MAX_MIRRORED, MIRROR, MIRROR_MARGIN } from './layout.js';

export class Mirror {
  /** The address of the next byte, and where the previous lap ends: at 0 if there is none. */
  pos = MIRROR;
  lapEnd = 0;
  private end = MIRROR;
  /** The output's length up to which it is mirrored. */
  private mirrored = -Infinity;

  /** After a pause, or for a new frame. */
  forget(): void {
    this.mirrored = -Infinity;
  }

  /** How many bytes `catchUp` would copy. */
  missing(output: Output, history: number): number {
    return Math.min(output.length - this.mirrored, history);
  }

  /**
   * Copies what was written since the last `advance`.
   * @param history How far back matches may reach, the end of `dictionary` included.
   * @param written How much of the output is this frame's.
   */
  catchUp(output: Output, history: number, written: number, dictionary: Uint8Array, windowSize: number): void {
    let missing = output.length - this.mirrored;
    if (missing > history) {
      this.pos = MIRROR;
      this.lapEnd = 0;
      // In a ring of twice the window, most matches lie in the present lap.
      this.end = MIRROR + Math.min(2 * windowSize, MAX_MIRRORED) + MIRROR_MARGIN;
      missing = Math.min(history, written);
      if (history > written) this.add(dictionary.subarray(written - history));
    }
    if (missing > 0) this.add(output.bytes.subarray(output.pos - missing, output.pos));
    this.mirrored = output.length;
  }

  /** @param length At most a block. */
  makeRoom(length: number): void {
    if (this.pos + length + SLACK <= this.end) return;
    this.lapEnd = this.pos;
    this.pos = MIRROR;
  }

  /** Outputs what the kernel has written up to `pos`. */
  advance(output: Output, pos: number): void {
    if (pos > this.pos) output.append(SHARED.kernel.bytes.subarray(this.pos, pos));
    this.pos = pos;
    this.mirrored = output.length;
  }

  private add(bytes: Uint8Array): void {
    for (let start = 0; start < bytes.length; start += MAX_BLOCK) {
      const piece = bytes.subarray(start, start + MAX_BLOCK);
      this.makeRoom(piece.length);
      SHARED.kernel.bytes.set(piece, this.pos);
      this.pos += piece.length;
    }
  }
}
