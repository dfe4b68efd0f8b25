import type { BitReader } from '@lz/bitio';

/** Text has one character for each byte. */
export interface Step {
  /** What it covers of the input. Headers and stages cover nothing. */
  start: number;
  length: number;
  bits: number;
  distance?: number;
  matchLength?: number;
  literal?: number;
  /** A phrase's number, or a symbol. */
  code?: number;
  /** The bits of a prefix code. */
  word?: string;
  /** The phrases added to the dictionary: the first one's number and text, and any further ones. */
  entryCode?: number;
  entry?: string;
  moreEntries?: string[];
  /** For what is not a token: a header, a table or a stage. */
  note?: string;
}

/** Collects steps while the encoder's output is read. */
export class Trace {
  readonly steps: Step[] = [];
  /** In the input. */
  pos = 0;
  readonly text: string;
  readonly reader: BitReader;
  private mark = 0;

  constructor(text: string, reader: BitReader) {
    this.text = text;
    this.reader = reader;
  }

  get done(): boolean {
    return this.pos >= this.text.length;
  }

  /** Adds a step that has spent all bits since the last. */
  add(length: number, fields: Partial<Step>): Step {
    const step = { start: this.pos, length, bits: this.reader.position - this.mark, ...fields };
    this.steps.push(step);
    this.pos += length;
    this.mark = this.reader.position;
    return step;
  }

  /** Returns what reads one symbol of the canonical code with these lengths. */
  prefixCode(lengths: ArrayLike<number>): () => { code: number; word: string } {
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

export const listOf = <Item>(length: number, make: () => Item): Item[] => Array.from({ length }, make);
