/** Has the kernel carry sequences out: in a stream's own instance if the output lies there, and otherwise in the mirror. */
import type { Output } from '@lz/core/internal';
import { Executor } from '../decode/execute.js';
import { LITERALS, LITERAL_LENGTHS } from '../decode/layout.js';
import { SHARED, type ZstdInstance } from './kernel.js';
import { MAX_MIRRORED, MIRROR, OUTPUT } from './layout.js';
import { Mirror } from './mirror.js';
import { OwnOutput } from './own-output.js';
import * as word from './words.js';

/** The kernel saves about as much time on one sequence as it takes to copy this much history. */
const BYTES_PER_SEQUENCE = 256;

export class KernelExecutor extends Executor {
  private readonly mirror = new Mirror();
  private readonly own: OwnOutput | undefined;
  /** The stream's own instance, if the block's literals have been copied to it. */
  private hasLiterals: ZstdInstance | undefined = undefined;
  /** How much copying the sequences since the last copy would have paid for. */
  private credit = 0;

  constructor(output: Output) {
    super(output);
    output.memory = this.own = output.pauses ? new OwnOutput() : undefined;
  }

  override startFrame(windowSize: number, dictionary: Uint8Array): void {
    super.startFrame(windowSize, dictionary);
    this.mirror.forget();
  }

  override startBlock(most: number, literalCount: number): void {
    super.startBlock(most, literalCount);
    this.hasLiterals = undefined;
    if (!this.output.pauses) return;
    this.mirror.forget();
    this.credit = 0;
  }

  override execute(count: number): string | undefined {
    this.credit += count * BYTES_PER_SEQUENCE;
    return super.execute(count);
  }

  protected override executeQuickly(index: number, count: number, stop: number, floor: number): number {
    const { output, mirror, windowSize, dictionary } = this;
    if (this.own?.home) return this.executeInPlace(index, count, stop, floor);

    const written = output.length - this.frameStart;
    const room = Math.min(this.blockEnd, output.limit) - output.length;
    const history = Math.min(windowSize, written + dictionary.length);
    const missing = mirror.missing(output, history);
    if (Math.min(windowSize, history + room) > MAX_MIRRORED || missing > this.credit)
      return super.executeQuickly(index, count, stop, floor);
    this.credit -= missing;
    mirror.catchUp(output, history, written, dictionary, windowSize);
    mirror.makeRoom(room);
    const { kernel, state } = SHARED;
    this.describe(state, mirror.pos, mirror.pos + room, MIRROR, mirror.lapEnd);
    index = kernel.execute(index, count);
    this.literalsUsed = state[word.LITERALS_USED];
    mirror.advance(output, state[word.OUT]);
    return index;
  }

  private executeInPlace(index: number, count: number, stop: number, floor: number): number {
    const { kernel, state } = this.own!.home!;
    // The batch's three arrays lie just before the literals.
    const end = this.hasLiterals === kernel ? LITERALS : LITERALS + this.literalCount;
    kernel.bytes.set(SHARED.kernel.bytes.subarray(LITERAL_LENGTHS, end), LITERAL_LENGTHS);
    this.hasLiterals = kernel;
    this.describe(state, OUTPUT + this.output.pos, OUTPUT + stop, OUTPUT + floor, 0);
    index = kernel.execute(index, count);
    this.output.pos = state[word.OUT] - OUTPUT;
    this.literalsUsed = state[word.LITERALS_USED];
    return index;
  }

  private describe(state: Int32Array, pos: number, stop: number, floor: number, lapEnd: number): void {
    state[word.OUT] = pos;
    state[word.LITERALS_USED] = this.literalsUsed;
    state[word.LITERAL_COUNT] = this.literalCount;
    state[word.STOP] = stop;
    state[word.FLOOR] = floor;
    state[word.LAP_END] = lapEnd;
    state[word.MAX_DISTANCE] = Math.min(this.windowSize, this.output.history);
  }
}
