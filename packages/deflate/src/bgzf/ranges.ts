/** Reads ranges of a BGZF file's data, from the spans that they touch. */
import { readRange, type Reading } from '@lz/container/internal';
import type { RandomAccess } from '@lz/core/archive';
import { NO_BYTES, isLzError, type Bytes } from '@lz/core/internal';
import { RANGE_LENGTH, faultIn, gunzip, type BlockMap } from './block-map.js';

/** The last span that starts at or before `offset`, which is within the data. So it is not an empty one. */
function spanAt({ dataOffsets }: BlockMap, offset: number): number {
  let [low, high] = [0, dataOffsets.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (dataOffsets[middle] <= offset) low = middle;
    else high = middle;
  }
  return low;
}

export class RangeReader {
  private readonly source: RandomAccess;
  private readonly map: BlockMap;
  /** Short reads that follow each other fetch and decode their block once. */
  private recent = { span: -1, data: NO_BYTES };

  constructor(source: RandomAccess, map: BlockMap) {
    this.source = source;
    this.map = map;
  }

  /** `[start, end)` is within the data. */
  *read(start: number, end: number): Reading<Bytes> {
    const { fileOffsets, dataOffsets } = this.map;
    const result = new Uint8Array(end - start);
    if (start === end) return result;
    const place = (span: number, data: Uint8Array): void => {
      const at = dataOffsets[span];
      result.set(data.subarray(Math.max(0, start - at), end - at), Math.max(0, at - start));
    };
    let span = spanAt(this.map, start);
    const lastSpan = spanAt(this.map, end - 1);
    if (span === this.recent.span) place(span++, this.recent.data);
    while (span <= lastSpan) {
      const first = fileOffsets[span];
      let stop = span + 1;
      while (stop <= lastSpan && fileOffsets[stop + 1] - first <= RANGE_LENGTH) stop++;
      const bytes = yield* readRange(this.source, first, fileOffsets[stop] - first);
      for (; span < stop; span++) {
        place(span, this.decode(span, bytes.subarray(fileOffsets[span] - first, fileOffsets[span + 1] - first)));
        yield NO_BYTES as Bytes;
      }
    }
    return result;
  }

  /** The span must be whole members, and their data as long as the map says. */
  private decode(span: number, bytes: Uint8Array): Uint8Array {
    const { fileOffsets, dataOffsets } = this.map;
    try {
      this.recent = { span, data: gunzip(bytes, { outputLength: dataOffsets[span + 1] - dataOffsets[span] }) };
      return this.recent.data;
    } catch (error) {
      throw isLzError(error) ? faultIn(fileOffsets[span], error) : error;
    }
  }
}
