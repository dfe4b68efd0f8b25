import { fitFor, NO_BYTES } from '@lz/core/internal';
import { estimateBits } from '@lz/huffman/internal';
import { TRANSLATION_SIZE, positionOf, translateCalls } from '../e8.js';
import { ALIGNED_TREE, FRAME_LENGTH, LENGTH_TREE } from '../format.js';
import type { EncoderSettings } from '../options.js';
import { BlockWriter, type FrameSink, type ParsedFrame } from './block-writer.js';
import { parseLazily } from './parse-lazy.js';
import { NICE_LENGTH, findPairs, parseOptimally, setPrices } from './parse-optimal.js';
import { countSymbols, type Recent } from './tokens.js';
import { MAX_BLOCK_FRAMES, WORKSPACE, type Workspace } from './workspace.js';

interface Level {
  /** `'optimal'` prices a frame by the frames before it, and `'two-pass'` also by a trial parse of itself. */
  readonly parse: 'greedy' | 'lazy' | 'optimal' | 'two-pass';
  /** How many candidates a search tries. */
  readonly depth: number;
  /** Matches of three bytes are looked for. */
  readonly shortMatches: boolean;
}

const LEVELS: Readonly<Record<number, Level>> = {
  1: { parse: 'greedy', depth: 1, shortMatches: false },
  2: { parse: 'greedy', depth: 3, shortMatches: false },
  3: { parse: 'lazy', depth: 4, shortMatches: false },
  4: { parse: 'lazy', depth: 6, shortMatches: false },
  5: { parse: 'lazy', depth: 12, shortMatches: true },
  6: { parse: 'lazy', depth: 20, shortMatches: true },
  7: { parse: 'lazy', depth: 64, shortMatches: true },
  8: { parse: 'optimal', depth: 16, shortMatches: true },
  9: { parse: 'two-pass', depth: 48, shortMatches: true },
};

/** What a block's trees cost: so much for each code, and so much besides. */
const TREE_BITS_PER_CODE = 2;
const TREE_BITS = 400;

const blockBits = (counts: Int32Array): number =>
  TREE_BITS +
  estimateBits(counts, 0, LENGTH_TREE, TREE_BITS_PER_CODE) +
  estimateBits(counts, LENGTH_TREE, ALIGNED_TREE, TREE_BITS_PER_CODE);

/** Encodes one stream, a segment at a time. A segment is encoded with no pause. */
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
  private owner: object;

  /** @param owner What a large workspace goes with, if that is to serve other encoders after this one. */
  constructor(settings: EncoderSettings, sink: FrameSink, owner: object = {}) {
    this.owner = owner;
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
    // After a full segment comes one with a history. Room for that now spares making the workspace twice.
    const workspace = fitFor(
      WORKSPACE,
      isFull && !resetInterval ? segment.length + (1 << windowBits) : end,
      this.owner,
    );
    const { bytes } = workspace;
    bytes.set(this.history);
    bytes.set(segment, start);
    for (let pos = start; pos < end; pos += FRAME_LENGTH) {
      translateCalls(
        bytes.subarray(pos, Math.min(end, pos + FRAME_LENGTH)),
        positionOf(this.offset + pos - start, this.settings),
        translationSize,
        false,
      );
    }
    this.writeBlocks(workspace, this.writer, start, end);
    this.offset += segment.length;
    if (!isFull) return;
    const kept = bytes.subarray(Math.max(0, end - (1 << windowBits)), end);
    if (this.history.length === kept.length) this.history.set(kept);
    else this.history = kept.slice();
  }

  /** Lets go of the workspace, for an encoder that is kept after its stream's end. */
  release(): void {
    this.owner = {};
  }

  /** Each frame joins the block before it, unless trees of its own are cheaper. */
  private writeBlocks(workspace: Workspace, writer: BlockWriter, start: number, end: number): void {
    const parse = this.startParser(workspace, start, end);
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
        counts: countSymbols(workspace.tokens, firstToken, endToken),
        recent: [...this.recent] as Recent,
      };
      let joined = counts?.map((count, symbol) => count + frame.counts[symbol]);
      if (
        counts &&
        joined &&
        (frames.length === MAX_BLOCK_FRAMES || blockBits(counts) + blockBits(frame.counts) < blockBits(joined))
      ) {
        writer.write(workspace, frames, counts);
        workspace.tokens.copyWithin(0, firstToken, endToken);
        Object.assign(frame, { firstToken: 0, endToken: endToken - firstToken });
        [frames, joined] = [[], undefined];
      }
      frames.push(frame);
      this.model = counts = joined ?? frame.counts;
    }
    if (counts) writer.write(workspace, frames, counts);
  }

  /** Readies the segment's match finder, and returns what parses its next frame. */
  private startParser(
    workspace: Workspace,
    start: number,
    end: number,
  ): (pos: number, stop: number, count: number) => number {
    const { level, windowBits } = this.settings;
    // The format allows one more, but at that distance 7-Zip gives wrong bytes.
    const maxDistance = (1 << windowBits) - 4;
    const { parse, depth, shortMatches } = LEVELS[level];
    const { words, tokens, chain, cache } = workspace;
    if (parse === 'greedy' || parse === 'lazy') {
      const search = { workspace, maxDistance, depth, lazy: parse === 'lazy', shortMatches };
      chain.link(words, end, maxDistance);
      return (pos, stop, count) => parseLazily(pos, stop, count, this.recent, search);
    }
    cache.tree.reset({ prefixLength: 3, maxDistance, depth }, words, end);
    return (pos, stop, count) => {
      cache.fill(words, pos === start ? 0 : pos, pos, stop, end, NICE_LENGTH, 0);
      findPairs(words, pos, stop);
      setPrices(this.model);
      if (parse === 'two-pass' || !this.model) {
        // A trial parse adds this frame's own counts to the prices, with more weight than the block's.
        const trial = countSymbols(tokens, count, parseOptimally(workspace, pos, stop, count, [...this.recent]));
        setPrices(trial.map((own, symbol) => own + ((this.model?.[symbol] ?? 0) >> 2)));
      }
      return parseOptimally(workspace, pos, stop, count, this.recent);
    };
  }
}
