import { decodeLatin1, resolveOptions, type OptionSpecs, type Settings } from '@lz/core/internal';
import type { Step, Tracer } from './step.js';

/** What tells a trace how much of the output is spent. A range decoder can, though it reads no single bits. */
interface BitCounter {
  /** In bits. */
  position: number;
}

/** What a trace needs of a reader of `@lz/bitio`. */
export interface BitSource extends BitCounter {
  readonly overrun: boolean;
  read(count: number): number;
}

/** Reads one symbol of a prefix code, and gives it with its bits. */
export type SymbolReader = () => { code: number; word: string };

/** Collects steps while the encoder's output is read. */
export class Trace<Reader extends BitCounter = BitSource> {
  readonly steps: Step[] = [];
  /** In the input. */
  pos = 0;
  /** The input, with a character for each byte. */
  readonly text: string;
  readonly reader: Reader;
  private mark = 0;

  constructor(text: string, reader: Reader) {
    this.text = text;
    this.reader = reader;
  }

  /** The steps cover all of the input. */
  get done(): boolean {
    return this.pos >= this.text.length;
  }

  /** Adds a step that covers `length` bytes of the input, and has spent all bits since the last. */
  add(length: number, fields: Partial<Step>): Step {
    const step = { start: this.pos, length, bits: this.reader.position - this.mark, ...fields };
    this.steps.push(step);
    this.pos += length;
    this.mark = this.reader.position;
    return step;
  }

  /** Returns what reads the canonical code with these lengths. */
  prefixCode(this: Trace, lengths: ArrayLike<number>): SymbolReader {
    const order = Array.from(lengths, (_, symbol) => symbol).filter((symbol) => lengths[symbol] > 0);
    const symbols = new Map<string, number>();
    let fraction = 0;
    for (const symbol of order.sort((a, b) => lengths[a] - lengths[b] || a - b)) {
      symbols.set((fraction * 2 ** lengths[symbol]).toString(2).padStart(lengths[symbol], '0'), symbol);
      fraction += 2 ** -lengths[symbol];
    }
    return () => {
      let word = '';
      while (!symbols.has(word) && !this.reader.overrun) word += this.reader.read(1);
      if (this.reader.overrun) throw new Error("the encoder's output ends inside a code");
      return { code: symbols.get(word)!, word };
    };
  }
}

/** How a method's steps are found. */
export interface Tracing<Reader extends BitCounter, Specs extends OptionSpecs> {
  /** The real encoder, with as little around its tokens as the codec offers. */
  encode: (data: Uint8Array, options?: object) => Uint8Array;
  /** The options that `read` needs. */
  options: Specs;
  Reader: new (encoded: Uint8Array) => Reader;
  /** An empty input has steps too, such as a header, so `read` is called for it. */
  readsEmpty?: boolean;
  /** Adds the steps. The output is our own, so it need not be checked. */
  read: (trace: Trace<Reader>, settings: Settings<Specs>) => void;
}

/** Makes what a method's `loadTracer` gives. */
export function defineTracer<Reader extends BitCounter, Specs extends OptionSpecs>(
  tracing: Tracing<Reader, Specs>,
): Tracer {
  return (data, options) => {
    const trace = new Trace(decodeLatin1(data), new tracing.Reader(tracing.encode(data, options)));
    if (data.length > 0 || tracing.readsEmpty) tracing.read(trace, resolveOptions(tracing.options, options));
    return trace.steps;
  };
}

/** The results of `length` calls. */
export const listOf = <Item>(length: number, make: () => Item): Item[] => Array.from({ length }, make);
