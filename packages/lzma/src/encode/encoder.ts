/** Drives a parser and the packet encoder over a source, in segments whose places do not depend on chunks. */
import { Input, NO_BYTES, keepAlive, type Output, type Steps } from '@lz/core/internal';
import { END_MARKER, MAX_PACKET_BYTES, SPARE_LENGTH } from '../format.js';
import { MAX_CHUNK_BYTES, dictionaryCodeFor, dictionarySizeOf } from '../lzma2.js';
import { Model } from '../model.js';
import { USUAL_PROPERTIES } from '../properties.js';
import { FastParser } from './fast-parser.js';
import { setPacket } from './nodes.js';
import { OptimalParser } from './optimal-parser.js';
import { planOf, type Plan } from './options.js';
import { encodePackets } from './packets.js';
import { LOOKAHEAD, type Parser } from './path.js';
import { RangeEncoder } from './range-encoder.js';
import { sourceOf, type Source } from './source.js';
import { Window } from './window.js';
import { SHARED_FINDERS, Workspace } from './workspace.js';

/** What is encoded between two pauses. */
const SEGMENT_LENGTH = 1 << 16;

/** Where the range encoder's bytes go. */
export interface Outlet {
  /** The most bytes that may be encoded before the next `cut`. */
  room(): number;
  /** Empties the range encoder. */
  cut(): void;
}

export class LzmaEncoder {
  readonly model = new Model();
  readonly window: Window;
  readonly coder: RangeEncoder;
  /** Its dictionary is cut down to a short input. */
  readonly plan: Plan;
  /** The input's length, if that is no more than the dictionary's. */
  readonly size: number | undefined;
  private readonly output: Output;
  private readonly workspace: Workspace;

  /** Reads as much as the dictionary holds, so that a stream knows the size whenever a one-shot call may use it. */
  static *open(plan: Plan, source: Source, output: Output, workspace = new Workspace()): Steps<LzmaEncoder> {
    const window = new Window(source, plan.dictionarySize, workspace.windowBytes);
    yield* window.fill(plan.dictionarySize + 1);
    window.settle();
    workspace.windowBytes = window.bytes;
    return new LzmaEncoder(plan, window, output, workspace);
  }

  private constructor(plan: Plan, window: Window, output: Output, workspace: Workspace) {
    this.workspace = workspace;
    this.window = window;
    this.output = output;
    output.spareLength = SPARE_LENGTH;
    this.size = window.isWhole ? window.end : undefined;
    const enough = dictionarySizeOf(dictionaryCodeFor(this.size ?? plan.dictionarySize))!;
    this.plan = { ...plan, dictionarySize: Math.min(plan.dictionarySize, enough) };
    this.coder = new RangeEncoder(Math.min(MAX_CHUNK_BYTES, 2 * (window.knownLength + 2 * MAX_PACKET_BYTES)));
    this.resetModel();
  }

  resetModel(): void {
    this.model.reset(this.plan, this.output);
  }

  /** Encodes all of the source. What the range encoder then holds is the caller's to finish. */
  *encode(outlet: Outlet): Steps {
    const { window, model, plan } = this;
    if (window.end === 0) return;
    keepAlive(idleParts);
    const finders = window.knownLength <= SEGMENT_LENGTH ? SHARED_FINDERS : this.workspace.finders;
    const parser = new (plan.parser === 'fast' ? FastParser : OptimalParser)(plan, model, window, finders);
    parser.start();
    // No distance is valid at the first byte.
    setPacket(0, 1, 0);
    model.run(() => this.encodePath(1, outlet));
    for (;;) {
      const dropped = window.slideFor(SEGMENT_LENGTH + LOOKAHEAD);
      if (dropped > 0) parser.slide(dropped);
      yield* window.fill(SEGMENT_LENGTH + LOOKAHEAD);
      model.run(() => this.encodeSegment(parser, outlet));
      if (window.isWhole && window.pos === window.end) return finders.chain.release();
      yield 'output';
    }
  }

  /** Writes the marker that ends plain LZMA. */
  encodeEndMarker(outlet: Outlet): void {
    setPacket(0, END_MARKER, 0);
    this.model.run(() => this.encodePath(1, outlet));
  }

  private encodeSegment(parser: Parser, outlet: Outlet): void {
    const { window } = this;
    parser.resume();
    for (const stop = Math.min(window.end, window.pos + SEGMENT_LENGTH); window.pos < stop;)
      this.encodePath(parser.parse(window.pos), outlet);
  }

  private encodePath(count: number, outlet: Outlet): void {
    const { coder, model, window } = this;
    for (let next = 0; (next = encodePackets(coder, model, window, next, count, window.pos + outlet.room())) < count;)
      outlet.cut();
  }
}

function idleParts(): object {
  const plan = planOf({ ...USUAL_PROPERTIES, level: 0, dictionarySize: undefined });
  const parts = [plan, new Model(), new Window(sourceOf(new Input(NO_BYTES)), 0, NO_BYTES), SHARED_FINDERS] as const;
  return [new FastParser(...parts), new OptimalParser(...parts), new RangeEncoder(0)];
}
