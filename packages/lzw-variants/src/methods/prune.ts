/** LZW that drops its little-used phrases when compression falls. Both sides run the same `Pruner` on the same codes. */
import { MsbWriter, bitsFor } from '@lz/bitio';
import type { OptionSpecs, Settings } from '@lz/core/internal';
import type { Block, FramedMethod } from '@lz/core/internal/frame';
import { BITS, FIRST_CODE, INDEX, PhraseCopier, finish, longestPhrase, phraseEnd } from './common.js';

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

type PruneSettings = Settings<typeof OPTIONS>;

export const METHOD: FramedMethod<typeof OPTIONS> = {
  name: 'lzw-prune',
  summary: 'LZW that drops little-used phrases when compression falls',
  options: OPTIONS,
  stored: ['bits', 'prune', 'interval', 'threshold', 'minUses', 'keepBits'],
};

const PREFIXES = /* @__PURE__ */ new Int32Array(1 << 20);
const USES = /* @__PURE__ */ new Int32Array(1 << 20);
/** For the encoder. */
const LAST_BYTES = /* @__PURE__ */ new Uint8Array(1 << 20);

/** In `USES`, while pruning: the prefix of a survivor. */
const NEEDED = 0x7fffffff;

class Pruner {
  entries = FIRST_CODE;
  private readonly settings: PruneSettings;
  private bitsSpent = 0;
  private untilReading: number;
  private lastReading = 0;
  /** Since the saving last rose: how often it has fallen, and by how much, as a negative sum. */
  private falls = 0;
  private fallen = 0;

  constructor(settings: PruneSettings) {
    this.settings = settings;
    this.untilReading = settings.interval;
  }

  get width(): number {
    return Math.max(9, bitsFor(this.entries));
  }

  /** Counts a code. @returns The code of its extension, or -1 if the dictionary is full. */
  use(code: number): number {
    this.bitsSpent += this.width;
    USES[code]++;
    if (this.entries === 1 << this.settings.bits) return -1;
    PREFIXES[this.entries] = code;
    USES[this.entries] = 0;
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
    for (let code = entries - 1; code >= FIRST_CODE; code--) if (USES[code] > minUses) USES[PREFIXES[code]] = NEEDED;
    const limit = FIRST_CODE + (keepBits > 0 ? 1 << keepBits : entries);
    let kept = FIRST_CODE;
    for (let code = FIRST_CODE; code < entries && kept < limit; code++) {
      if (USES[code] <= minUses) continue;
      // From here on, a survivor's count is its new code.
      PREFIXES[kept] = PREFIXES[code] < FIRST_CODE ? PREFIXES[code] : USES[PREFIXES[code]];
      USES[code] = kept;
      onSurvivor(code, kept++);
    }
    USES.fill(0, 0, kept);
    this.entries = kept;
    this.falls = this.fallen = 0;
  }
}

export function encode(input: Uint8Array, settings: PruneSettings, scratch: Uint8Array): Uint8Array {
  const writer = new MsbWriter(scratch);
  const pruner = new Pruner(settings);
  const keep = (from: number, to: number): void => INDEX.add(to, PREFIXES[to], (LAST_BYTES[to] = LAST_BYTES[from]));
  INDEX.reset(1 << settings.bits, input.length);
  for (let pos = 0; ;) {
    const code = longestPhrase(input, pos);
    writer.write(code, pruner.width);
    if ((pos = phraseEnd()) === input.length) return finish(writer);
    const made = pruner.use(code);
    if (made >= 0) INDEX.add(made, code, (LAST_BYTES[made] = input[pos]));
    if (!pruner.isDue(pos)) continue;
    INDEX.reset(1 << settings.bits, input.length);
    pruner.prune(keep);
  }
}

export function decode(source: Block, target: Block, settings: PruneSettings): number {
  const copier = new PhraseCopier(source, target);
  const pruner = new Pruner(settings);
  const keep = (from: number, to: number): void => copier.renumber(from, to);
  while (!copier.done) {
    const made = pruner.use(copier.next(pruner.width, pruner.entries));
    if (made >= 0) copier.define(made, copier.start, copier.end + 1);
    if (pruner.isDue(copier.end)) pruner.prune(keep);
  }
  return copier.bytesUsed;
}
