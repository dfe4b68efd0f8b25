/** What encoder and decoder must agree on after every packet. */
import { fitFor, scratch, withTables, type Output } from '@lz/core/internal';
import { CERTAIN, LITERALS, LITERAL_CODER_SIZE } from './format.js';
import { MAX_LZMA2_LITERAL_BITS, type Properties } from './properties.js';

const sizeFor = (literalBits: number): number => LITERALS + (LITERAL_CODER_SIZE << literalBits);

/** Its size is `lc + lp`. It is never made smaller than the limit, so that it is never replaced. */
export const TABLES = /* @__PURE__ */ scratch(
  (literalBits) => ({ probabilities: new Uint16Array(sizeFor(Math.max(literalBits, MAX_LZMA2_LITERAL_BITS))) }),
  MAX_LZMA2_LITERAL_BITS,
);

export class Model {
  state = 0;
  /** The last four distances, the latest first. */
  rep0 = 1;
  rep1 = 1;
  rep2 = 1;
  rep3 = 1;
  lc = 0;
  literalPhaseMask = 0;
  phaseMask = 0;
  private tables = TABLES.fit(MAX_LZMA2_LITERAL_BITS);

  /** @param output Carries the probabilities across pauses, unless they are so many that they are the model's own. */
  reset({ lc, lp, pb }: Properties, output: Output): void {
    this.state = 0;
    this.rep0 = this.rep1 = this.rep2 = this.rep3 = 1;
    this.lc = lc;
    this.literalPhaseMask = (1 << lp) - 1;
    this.phaseMask = (1 << pb) - 1;
    this.tables = fitFor(TABLES, lc + lp, this);
    const { buffer } = this.tables.probabilities.fill(CERTAIN / 2, 0, sizeFor(lc + lp));
    const isCarried = output.pauses && lc + lp <= TABLES.limit;
    output.carried = isCarried ? new Int32Array(buffer, 0, sizeFor(lc + lp) / 2) : undefined;
  }

  /** Runs `work`, which must not pause, with this model's probabilities in `TABLES`. */
  run<Result>(work: () => Result): Result {
    return withTables(TABLES, this.tables, work);
  }
}

/** Where the probabilities are of a literal at `pos` that follows the byte `previous`. */
export const literalCoderOf = (lc: number, literalPhaseMask: number, pos: number, previous: number): number =>
  (LITERALS + Math.imul(((pos & literalPhaseMask) << lc) | (previous >> (8 - lc)), LITERAL_CODER_SIZE)) | 0;
