/**
 * Random access to BGZF, the gzip of `bgzip`, BAM and tabix (SAM specification §4.1).
 *
 * @example
 * import { openBgzf } from '@lz/deflate/bgzf';
 * const file = await openBgzf(blob, { index: gziBytes });
 * const bytes = await file.read(5_000_000_000, 100);
 */
import { Lifetime } from '@lz/async/internal';
import { readRange, readResultIn, toRandomAccess, type Reading } from '@lz/container/internal';
import type { ArchiveSource, RandomAccess } from '@lz/core/archive';
import {
  maxOutputLengthOf,
  outputTooLong,
  refuseStrayOptions,
  resolveOptions,
  signalOf,
  type Abortable,
  type Bytes,
} from '@lz/core/internal';
import { emptyMap, parseIndex, scanAfter, type BlockMap } from './bgzf/block-map.js';
import { RangeReader } from './bgzf/ranges.js';
import { missingEndBlock } from './containers/bgzf-format.js';

/** The options of `openBgzf`. A `signal` also holds for the reads. */
export interface BgzfOptions extends Abortable {
  /** The `.gzi` file that `bgzip -i` writes. Without it, the whole file is decoded once to find its blocks. */
  index?: ArchiveSource;
  /** Whether a file without the empty block at its end is `LZ_TRUNCATED`. Nothing else shows a cut between blocks. Default true. */
  requireEnd?: boolean;
  /** A longer range is `LZ_LIMIT`. Default: no limit. */
  maxOutputLength?: number;
}

/** The uncompressed data of a BGZF file. It can be the source of an archive. */
export interface BgzfReader {
  readonly size: number;
  /** The range, or as much of it as there is. Every block that it touches is checked against its CRC. */
  readonly read: (offset: number, length: number, options?: Pick<BgzfOptions, 'maxOutputLength'>) => Promise<Bytes>;
}

const OPTIONS = {
  requireEnd: { type: 'boolean', default: true },
  maxOutputLength: { type: 'integer', min: 0, max: Infinity, default: Infinity },
} as const;

const RANGE = {
  offset: { type: 'integer', min: 0, max: Infinity },
  length: { type: 'integer', min: 0, max: Infinity },
} as const;

function* readMap(source: RandomAccess, index: RandomAccess | undefined, requireEnd: boolean): Reading<BlockMap> {
  const map = index ? parseIndex(yield* readRange(index, 0, index.size), source.size) : emptyMap();
  const hasEnd = yield* scanAfter(source, map);
  if (requireEnd && !hasEnd) throw missingEndBlock(source.size);
  return map;
}

/**
 * Opens a BGZF file: bytes, a `Blob`, or anything with `size` and `read(offset, length)`. Bad data rejects with `LzError`.
 * @example
 * const { size, read } = await openBgzf(await fileSource(await open('genome.fa.gz')));
 */
export async function openBgzf(source: ArchiveSource, options?: BgzfOptions): Promise<BgzfReader> {
  refuseStrayOptions(options);
  const { requireEnd, maxOutputLength } = resolveOptions(OPTIONS, options);
  const signal = signalOf(options);
  const file = toRandomAccess(source);
  const index = options?.index === undefined ? undefined : toRandomAccess(options.index, 'index');
  const map = await readResultIn(new Lifetime(signal), readMap(file, index, requireEnd));
  const reader = new RangeReader(file, map);
  const size = map.dataOffsets.at(-1)!;
  return {
    size,
    async read(offset, length, rangeOptions): Promise<Bytes> {
      resolveOptions(RANGE, { offset: offset ?? null, length: length ?? null });
      const [start, end] = [Math.min(offset, size), Math.min(offset + length, size)];
      const limit = Math.min(maxOutputLength, maxOutputLengthOf(rangeOptions));
      if (end - start > limit) throw outputTooLong(limit);
      return readResultIn(new Lifetime(signal), reader.read(start, end));
    },
  };
}
