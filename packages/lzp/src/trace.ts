/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { MsbReader } from '@lz/bitio';
import { defineTracer, type Trace } from '@lz/facts/internal';
import { encodeBlock } from './index.js';
import { LITERAL_AND_MATCH, LONG_BASE, MEDIUM_BASE, MORE, SEED_LENGTH, SHORT_BASE, slotOf } from './layout.js';

/** Reads bytes and control bits, and counts the bits of both. */
class ControlReader {
  private readonly reader: Trace['reader'];
  private control = 0;
  private count = 0;
  private spent = 0;

  constructor(reader: Trace['reader']) {
    this.reader = reader;
  }

  fetchControl(): void {
    this.control = this.reader.read(8);
    this.count = 8;
  }

  byte(): number {
    this.spent += 8;
    return this.reader.read(8);
  }

  bits(count: number): number {
    if (count === 0) return 0;
    const bit = (this.control >> --this.count) & 1;
    this.spent++;
    if (this.count === 0) this.fetchControl();
    return (bit << (count - 1)) | this.bits(count - 1);
  }

  length(): number {
    if (this.bits(1) === 0) return 1;
    let length = SHORT_BASE + this.bits(2);
    if (length === MEDIUM_BASE) length += this.bits(3);
    for (let part = length === LONG_BASE ? MORE : 0; part === MORE; length += part) part = this.byte();
    return length;
  }

  /** The bits since the last call. */
  takeSpent(): number {
    const { spent } = this;
    this.spent = 0;
    return spent;
  }
}

/** A flag is charged to the first step of its token. */
function readTokens(trace: Trace): void {
  const reader = new ControlReader(trace.reader);
  const positions = new Map<number, number>();
  const context = (): string => trace.text.slice(trace.pos - 3, trace.pos);
  /** Enters the position, and returns the one that was predicted. */
  const predict = (): number => {
    const slot = slotOf([...context()].reduce((word, character) => (word << 8) | character.charCodeAt(0), 0));
    const from = positions.get(slot) ?? 0;
    positions.set(slot, trace.pos);
    return from;
  };
  const addLiteral = (): void => {
    if (trace.pos >= SEED_LENGTH) predict();
    trace.add(1, { literal: reader.byte(), bits: reader.takeSpent() });
  };

  while (trace.pos < SEED_LENGTH && !trace.done) addLiteral();
  reader.fetchControl();
  while (!trace.done) {
    if (reader.bits(1) === 0) {
      addLiteral();
      if (!trace.done) addLiteral();
      continue;
    }
    if (reader.bits(1) === (LITERAL_AND_MATCH & 1)) addLiteral();
    const matchLength = reader.length();
    const note = `predicted by '${context()}'`;
    trace.add(matchLength, { distance: trace.pos - predict(), matchLength, note, bits: reader.takeSpent() });
  }
}

export const tracer = defineTracer({ encode: encodeBlock, options: {}, Reader: MsbReader, read: readTokens });
