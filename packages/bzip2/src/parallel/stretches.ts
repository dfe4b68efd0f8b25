import { NO_BYTES } from '@lz/core/internal';
import type { Chunks } from '@lz/workers';
import { lendFor } from '@lz/workers/internal';
import { MARK_SPAN, findMark, markAt } from '../decode/marks.js';
import { MAX_ENCODED_LENGTH } from '../decode/symbols.js';
import type { CandidateBlock } from './tasks.js';

const STEP = 1 << 18;

/** Few blocks are more than this many times as long as their stretch. */
const LIKELY_RATIO = 128;

/** Cuts a file at everything that looks like a mark. Each stretch starts with the last byte of the one before. */
export async function* cutAtMarks(chunks: Chunks): AsyncGenerator<CandidateBlock> {
  let buffer = NO_BYTES;
  /** The present stretch is `buffer[start, end)`, and `buffer[0]` is at `base` in the file. */
  let base = 0;
  let start = 0;
  let end = 0;
  /** In bits. */
  let searchFrom = 0;
  let blockAt: number | undefined;

  const cut = (lastByte: number, nextBlockAt?: number): CandidateBlock => {
    const bytes = buffer.subarray(start, lastByte + 1);
    const stretch = { bytes: lendFor(bytes, LIKELY_RATIO * bytes.length), blockAt };
    start = lastByte;
    blockAt = nextBlockAt;
    return stretch;
  };

  for await (const chunk of chunks) {
    for (let from = 0; from < chunk.length; from += STEP) {
      const piece = chunk.subarray(from, from + STEP);
      if (end + piece.length > buffer.length) {
        const kept = buffer.subarray(start, end);
        if (kept.length * 2 + piece.length > buffer.length) buffer = new Uint8Array((kept.length + piece.length) * 2);
        buffer.set(kept);
        base += start;
        searchFrom -= start * 8;
        start = 0;
        end = kept.length;
      }
      buffer.set(piece, end);
      end += piece.length;

      for (let mark; (mark = findMark(buffer, searchFrom, end)) >= 0; searchFrom = mark + 1) {
        yield cut(mark >> 3, markAt(buffer, mark) === 'block' ? base * 8 + mark : undefined);
      }
      searchFrom = Math.max(searchFrom, (end - MARK_SPAN + 1) * 8);
      // Outside a block there is nothing to wait for, and the decoder may have a fault or the end to tell.
      if (end - start > (blockAt === undefined ? 2 * MARK_SPAN : MAX_ENCODED_LENGTH)) yield cut(end - MARK_SPAN);
    }
  }
  yield cut(end - 1);
}
