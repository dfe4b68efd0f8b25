/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { runInto, type Input, type Output, type Steps } from '@lz/core/internal';
import type { Step, Tracer } from '@lz/facts/internal';
import { LZIP_HEADER_LENGTH } from './containers/lzip-member.js';
import { HEADER_LENGTH, readProperties } from './containers/lzma-header.js';
import { decodeChunks } from './decode/chunks.js';
import { LzmaDecoder } from './decode/decoder.js';
import { GOES_ON } from './decode/packets.js';
import type { PacketKind } from './decode/peek.js';
import { resetForPlain } from './decode/plain.js';
import { compress as toLzma } from './index.js';
import { compress as toLzip } from './lzip.js';
import { USUAL_PROPERTIES } from './properties.js';
import { compress as toXz } from './xz.js';
import { readBlockHeader } from './xz/block-header.js';
import { CHECKS, nameOfId } from './xz/checks.js';
import { HEADER_FLAGS_AT, INDEX_INDICATOR, STREAM_HEADER_LENGTH, paddingAfter } from './xz/format.js';

const ORDINALS = ['last', 'second last', 'third last', 'fourth last'];

function noteOn(kind: PacketKind): string | undefined {
  if (kind === 'short repeat') return 'one byte from the last distance';
  return typeof kind === 'number' ? `the ${ORDINALS[kind]} distance again` : undefined;
}

/**
 * The real decoder, taken a packet at a time. A packet's bits are those by which it narrows the range. That is seldom a
 * whole number, so a likely packet shows as 0 and its fraction goes to a later one.
 */
class TracingDecoder extends LzmaDecoder {
  readonly steps: Step[] = [];
  private covered = 0;
  private spent = 0;
  private isInPacket = false;

  /** Adds a step that has spent all bits since the last, but for those that the range coder has read ahead. */
  add(length: number, fields: Partial<Step>, bitsAhead = 0): void {
    const position = 8 * this.input.offset - bitsAhead;
    this.steps.push({ start: this.covered, length, bits: position - this.spent, ...fields });
    this.covered += length;
    this.spent = position;
  }

  override *decode(length: number): Steps<number> {
    const { window, model } = this;
    const bitsAhead = (): number => 32 - Math.clz32(this.range);
    this.add(0, { note: 'headers, and the start of the range coder' }, bitsAhead());
    this.isInPacket = true;
    while (window.length < length) {
      window.makeRoom();
      const { kind } = model.run(() => this.peek());
      const before = window.length;
      yield* super.decode(before + 1, length);
      const matchLength = window.length - before;
      const packet =
        kind === 'literal'
          ? { literal: window.bytes[window.pos - 1] }
          : { distance: model.rep0, matchLength, note: noteOn(kind) };
      this.add(matchLength, packet, bitsAhead());
    }
    this.isInPacket = false;
    return GOES_ON;
  }

  override *deliver(most: number): Steps {
    yield* super.deliver(most);
    if (!this.isInPacket) this.add(most, { note: `a stored chunk of ${most} bytes` });
  }
}

type Reading = (decoder: TracingDecoder, size: number) => Steps;

function tracerOf(compress: (data: Uint8Array, options?: object) => Uint8Array, read: Reading, ending: string): Tracer {
  return (data, options) => {
    let steps: Step[] = [];
    function* machine(input: Input, output: Output): Steps {
      const decoder = new TracingDecoder(input, output, Infinity);
      yield* input.need(1);
      yield* read(decoder, data.length);
      input.pos = input.end;
      decoder.add(0, { note: ending });
      steps = decoder.steps;
    }
    if (data.length > 0) runInto(machine, compress(data, options), new Uint8Array(data.length));
    return steps;
  };
}

function* readLzma(decoder: TracingDecoder, size: number): Steps {
  resetForPlain(decoder, readProperties(decoder.input.take(HEADER_LENGTH))!, size);
  yield* decoder.startRange();
  yield* decoder.decode(size);
}

function* readLzip(decoder: TracingDecoder, size: number): Steps {
  decoder.input.pos += LZIP_HEADER_LENGTH;
  resetForPlain(decoder, USUAL_PROPERTIES, size);
  yield* decoder.startRange();
  yield* decoder.decode(size);
}

/** With a filter, the literals and matches are those of its output. */
function* readXz(decoder: TracingDecoder): Steps {
  const { input } = decoder;
  const check = CHECKS[nameOfId(CHECKS, input.view.getUint16(HEADER_FLAGS_AT))!];
  input.pos += STREAM_HEADER_LENGTH;
  while (input.bytes[input.pos] !== INDEX_INDICATOR) {
    yield* decodeChunks(decoder, (yield* readBlockHeader(input)).dictionarySize);
    input.pos += paddingAfter(input.pos) + check.length;
  }
}

export const lzmaTracer = tracerOf(toLzma, readLzma, 'the end of the range coder');
export const lzipTracer = tracerOf(toLzip, readLzip, 'the end marker, the CRC and the sizes');
export const xzTracer = tracerOf(toXz, readXz, 'the check, the index and the footer');
