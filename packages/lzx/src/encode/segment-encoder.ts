import { NO_BYTES } from '@lz/core/internal';
import { estimateBits } from '@lz/huffman/internal';
import { cacheMatches, resetTree } from '@lz/matchfinder';
import { linkWide } from '@lz/matchfinder/wide';
import { TRANSLATION_SIZE, translateCalls } from '../e8.js';
import { ALIGNED_TREE, FRAME_LENGTH, LENGTH_TREE } from '../format.js';
import type { EncoderSettings } from '../options.js';
import { BlockWriter, type FrameSink, type ParsedFrame } from './block-writer.js';
import { parseLazily } from './parse-lazy.js';
import { NICE_LENGTH, findPairs, parseOptimally, setPrices } from './parse-optimal.js';
import { BYTES, MAX_BLOCK_FRAMES, TOKENS, WORDS, countSymbols, type Recent } from './tokens.js';

/** By level: how many candidates a search tries. */
const DEPTHS = [0, 1, 3, 4, 6, 12, 20, 64, 16, 48];
const FIRST_LAZY_LEVEL = 3;
const FIRST_SHORT_LEVEL = 5;
const FIRST_OPTIMAL_LEVEL = 8;

/** What a block's trees cost: so much for each code, and so much besides. */
const TREE_BITS_PER_CODE = 2;
const TREE_BITS = 400;

const blockBits = (counts: Int32Array): number =>
  TREE_BITS +
  estimateBits(counts, 0, LENGTH_TREE, TREE_BITS_PER_CODE) +
  estimateBits(counts, LENGTH_TREE, ALIGNED_TREE, TREE_BITS_PER_CODE);

/** Encodes one stream, a segment at a time. A segment is encoded in the shared window, without pausing. */
export class SegmentEncoder {
  private readonly settings: EncoderSettings;
  private readonly sink: FrameSink;
  private writer: BlockWriter | undefined = undefined;
  /** With its calls translated. */
  private history = NO_BYTES;
  private recent: Recent = [1, 1, 1];
  /** The counts that price the next optimal parse. */
  private model: Int32Array | undefined = undefined;
  private offset = 0;

  constructor(settings: EncoderSettings, sink: FrameSink) {
    this.settings = settings;
    this.sink = sink;
  }

  /** How long the next segment must be, unless it is the last. At twice the window, searching the history again adds half. */
  get wanted(): number {
    const { windowBits, resetInterval } = this.settings;
    return Math.min(
      Math.max(1 << 19, 2 << windowBits),
      resetInterval ? resetInterval - (this.offset % resetInterval) : Infinity,
    );
  }

  encode(segment: Uint8Array): void {
    const { windowBits, resetInterval, e8 } = this.settings;
    const translationSize = e8 ? TRANSLATION_SIZE : 0;
    const isFull = segment.length === this.wanted;
    if (!this.writer || this.offset % resetInterval === 0) {
      this.writer = new BlockWriter(windowBits, translationSize, this.sink);
      this.history = NO_BYTES;
      this.recent = [1, 1, 1];
    }
    const start = this.history.length;
    const end = start + segment.length;
    BYTES.set(this.history);
    BYTES.set(segment, start);
    for (let pos = start; pos < end; pos += FRAME_LENGTH) {
      translateCalls(
        BYTES.subarray(pos, Math.min(end, pos + FRAME_LENGTH)),
        this.offset + pos - start,
        translationSize,
        false,
      );
    }
    this.writeBlocks(this.writer, start, end);
    this.offset += segment.length;
    if (!isFull) return;
    const kept = BYTES.subarray(Math.max(0, end - (1 << windowBits)), end);
    if (this.history.length === kept.length) this.history.set(kept);
    else this.history = kept.slice();
  }

  /** Each frame joins the block before it, unless trees of its own are cheaper. */
  private writeBlocks(writer: BlockWriter, start: number, end: number): void {
    const parse = this.startParser(start, end);
    let frames: ParsedFrame[] = [];
    let counts: Int32Array | undefined;
    for (let pos = start; pos < end; pos += FRAME_LENGTH) {
      const firstToken = frames.at(-1)?.endToken ?? 0;
      const stop = Math.min(end, pos + FRAME_LENGTH);
      const endToken = parse(pos, stop, firstToken);
      const frame = {
        start: pos,
        end: stop,
        firstToken,
        endToken,
        counts: countSymbols(firstToken, endToken),
        recent: [...this.recent] as Recent,
      };
      let joined = counts?.map((count, symbol) => count + frame.counts[symbol]);
      if (
        counts &&
        joined &&
        (frames.length === MAX_BLOCK_FRAMES || blockBits(counts) + blockBits(frame.counts) < blockBits(joined))
      ) {
        writer.write(frames, counts);
        TOKENS.copyWithin(0, firstToken, endToken);
        Object.assign(frame, { firstToken: 0, endToken: endToken - firstToken });
        [frames, joined] = [[], undefined];
      }
      frames.push(frame);
      this.model = counts = joined ?? frame.counts;
    }
    if (counts) writer.write(frames, counts);
  }

  /** Readies the segment's match finder, and returns what parses its next frame. */
  private startParser(start: number, end: number): (pos: number, stop: number, count: number) => number {
    const { level, windowBits } = this.settings;
    // The format allows one more, but at that distance 7-Zip gives wrong bytes.
    const maxDistance = (1 << windowBits) - 4;
    if (level < FIRST_OPTIMAL_LEVEL) {
      const search = {
        maxDistance,
        depth: DEPTHS[level],
        lazy: level >= FIRST_LAZY_LEVEL,
        shortMatches: level >= FIRST_SHORT_LEVEL,
      };
      linkWide(end, 4, maxDistance);
      if (search.shortMatches) linkWide(end, 3, 0);
      return (pos, stop, count) => parseLazily(pos, stop, count, this.recent, search);
    }
    resetTree(3, maxDistance, DEPTHS[level]);
    return (pos, stop, count) => {
      cacheMatches(WORDS, pos === start ? 0 : pos, pos, stop, end, NICE_LENGTH);
      findPairs(pos, stop);
      setPrices(this.model);
      if (level > FIRST_OPTIMAL_LEVEL || !this.model) {
        // A trial parse adds this frame's own counts to the prices, with more weight than the block's.
        const trial = countSymbols(count, parseOptimally(pos, stop, count, [...this.recent]));
        setPrices(trial.map((own, symbol) => own + ((this.model?.[symbol] ?? 0) >> 2)));
      }
      return parseOptimally(pos, stop, count, this.recent);
    };
  }
}
