/** LZW that drops its little-used phrases when compression falls. Both sides run the same `Pruner` on the same codes. */
import { MsbWriter, bitsFor } from '@lz/bitio';
import { fitFor, scratch, type OptionSpecs, type Settings } from '@lz/core/internal';
import type { Block, FramedMethod } from '@lz/frame/internal';
import { DICTIONARIES, MAX_SHARED_CODES } from '@lz/matchfinder/internal/phrases';
import { PRUNE_NAME } from '../identity.js';
import { BITS, FIRST_CODE, PhraseFinder, capacityFor, copyPhrases, finish } from './common.js';

const OPTIONS = {
  bits: BITS,
  prune: { type: 'boolean', default: true, description: 'false leaves plain LZW, frozen when full' },
  interval: {
    type: 'integer',
    min: 1,
    max: 1_000_000,
    default: 10,
    description: 'codes between readings of the saving',
  },
  threshold: {
    type: 'integer',
    min: -1_000_000,
    max: 1_000_000,
    default: 0,
    description: 'the falls must add up to less, in millionths',
  },
  minUses: {
    type: 'integer',
    min: 0,
    max: 1_000_000,
    default: 0,
    description: 'phrases used this often or less are dropped',
  },
  keepBits: {
    type: 'integer',
    min: 0,
    max: 20,
    default: 0,
    description: 'log2 of the most phrases kept; 0 for no cap',
  },
} as const satisfies OptionSpecs;

export type PruneSettings = Settings<typeof OPTIONS>;

export const METHOD: FramedMethod<typeof OPTIONS> = {
  name: PRUNE_NAME,
  summary: 'LZW that drops little-used phrases when compression falls',
  options: OPTIONS,
  stored: ['bits', 'prune', 'interval', 'threshold', 'minUses', 'keepBits'],
};

interface Phrases {
  readonly prefixes: Int32Array;
  readonly uses: Int32Array;
  /** For the encoder. */
  readonly lastBytes: Uint8Array;
}

/** The size is the number of codes. */
const PHRASES = /* @__PURE__ */ scratch(
  (codes): Phrases => ({
    prefixes: new Int32Array(codes),
    uses: new Int32Array(codes),
    lastBytes: new Uint8Array(codes),
  }),
  MAX_SHARED_CODES,
);

/** In `uses`, while pruning: the prefix of a survivor. */
const NEEDED = 0x7fffffff;

const MIN_WIDTH = 9;

export class Pruner {
  entries = FIRST_CODE;
  /** Of the next code. */
  width = MIN_WIDTH;
  readonly phrases: Phrases;
  private readonly settings: PruneSettings;
  private bitsSpent = 0;
  private untilReading: number;
  private lastReading = 0;
  /** Since the saving last rose: how often it has fallen, and by how much, as a negative sum. */
  private falls = 0;
  private fallen = 0;

  /** @param length Of the block's data. */
  constructor(settings: PruneSettings, length: number) {
    this.phrases = fitFor(PHRASES, capacityFor(settings.bits, length), settings);
    this.phrases.uses.fill(0, 0, FIRST_CODE);
    this.settings = settings;
    this.untilReading = settings.interval;
  }

  /** Counts a code. @returns The code of its extension, or -1 if the dictionary is full. */
  use(code: number): number {
    const { prefixes, uses } = this.phrases;
    this.bitsSpent += this.width;
    uses[code]++;
    if (this.entries === 1 << this.settings.bits) return -1;
    prefixes[this.entries] = code;
    uses[this.entries] = 0;
    if (this.entries === 1 << this.width) this.width++;
    return this.entries++;
  }

  /** After each code, with the bytes coded so far. */
  isDue(bytes: number): boolean {
    if (--this.untilReading > 0) return false;
    const { prune, interval, bits, threshold } = this.settings;
    // The saving so far, in millionths.
    const reading = 1_000_000 - Math.floor((this.bitsSpent * 125_000) / bytes);
    if (reading > this.lastReading) this.falls = this.fallen = 0;
    if (reading < this.lastReading) {
      this.falls++;
      this.fallen += reading - this.lastReading;
    }
    this.lastReading = reading;
    this.untilReading = interval;
    return prune && this.entries === 1 << bits && this.falls >= 2 && this.fallen < threshold;
  }

  /** Renumbers the survivors in order, which keeps each after its prefix; a cap keeps the oldest. */
  prune(onSurvivor: (from: number, to: number) => void): void {
    const { minUses, keepBits } = this.settings;
    const { entries } = this;
    const { prefixes, uses } = this.phrases;
    for (let code = entries - 1; code >= FIRST_CODE; code--) if (uses[code] > minUses) uses[prefixes[code]] = NEEDED;
    const limit = FIRST_CODE + (keepBits > 0 ? 1 << keepBits : entries);
    let kept = FIRST_CODE;
    for (let code = FIRST_CODE; code < entries && kept < limit; code++) {
      if (uses[code] <= minUses) continue;
      // From here on, a survivor's count is its new code.
      prefixes[kept] = prefixes[code] < FIRST_CODE ? prefixes[code] : uses[prefixes[code]];
      uses[code] = kept;
      onSurvivor(code, kept++);
    }
    uses.fill(0, 0, kept);
    this.entries = kept;
    this.width = Math.max(MIN_WIDTH, bitsFor(kept));
    this.falls = this.fallen = 0;
  }
}

export function encode(input: Uint8Array, settings: PruneSettings, buffer: Uint8Array): Uint8Array {
  const writer = new MsbWriter(buffer);
  const pruner = new Pruner(settings, input.length);
  const { prefixes, lastBytes } = pruner.phrases;
  const capacity = capacityFor(settings.bits, input.length);
  const { index } = fitFor(DICTIONARIES, capacity, settings);
  const finder = new PhraseFinder(input, index);
  const keep = (from: number, to: number): void => index.add(to, prefixes[to], (lastBytes[to] = lastBytes[from]));
  index.reset(capacity);
  for (let pos = 0; ;) {
    const code = finder.longest(pos);
    writer.write(code, pruner.width);
    if ((pos = finder.end) === input.length) return finish(writer);
    const made = pruner.use(code);
    if (made >= 0) index.add(made, code, (lastBytes[made] = input[pos]));
    if (!pruner.isDue(pos)) continue;
    index.reset(capacity);
    pruner.prune(keep);
  }
}

export function decode(source: Block, target: Block, settings: PruneSettings): number {
  const pruner = new Pruner(settings, target.length);
  return copyPhrases(source, target, settings, (copier) => {
    const keep = (from: number, to: number): void => copier.renumber(from, to);
    while (!copier.done) {
      const made = pruner.use(copier.next(pruner.width, pruner.entries));
      if (made >= 0) copier.define(made, copier.start, copier.end + 1);
      if (pruner.isDue(copier.end)) pruner.prune(keep);
    }
  });
}
