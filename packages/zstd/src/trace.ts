/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { defineDecompress } from '@lz/core/internal';
import type { Step, Tracer } from '@lz/facts/internal';
import { BlockDecoder } from './decode/block.js';
import { decoderWith } from './decode/frame.js';
import { BLOCK_START } from './decode/layout.js';
import { MEMORY } from './decode/memory.js';
import type { ZstdOptions } from './encode/options.js';
import { compress } from './index.js';

/** A block has all its literals before its sequences, so their bits are in one step, and a run of them has none. */
export const tracer: Tracer = (data, options?: ZstdOptions) => {
  const steps: Step[] = [];
  let [covered, spent] = [0, 0];
  function add(length: number, position: number, fields: Partial<Step>): void {
    steps.push({ start: covered, length, bits: position - spent, ...fields });
    [covered, spent] = [covered + length, position];
  }

  class TracingDecoder extends BlockDecoder {
    override decode(length: number, most: number): void {
      const stored = this.output.length - covered;
      add(stored, 8 * this.input.offset, { note: stored ? 'headers, and blocks with no coding' : 'headers' });
      super.decode(length, most);
      add(this.output.length - covered, 8 * this.input.offset, { note: "the block's last literals" });
    }

    protected override runSequences(count: number): void {
      const { sequences, executor } = this;
      // The stream is read from its end, so what is left of it counts back from the block's end.
      const blockEnd = 8 * (this.input.offset + this.end - BLOCK_START);
      const position = (): number => blockEnd - Math.max(0, sequences.bit - sequences.floor);
      add(0, position(), { note: `${executor.literalCount} literals, and the tables of ${count} sequences` });
      for (let index = 0; index < count; index++) {
        const repeats = [sequences.rep0, sequences.rep1, sequences.rep2];
        sequences.decode(1);
        executor.execute(1);
        const [[literalLength], [matchLength], [distance]] = [
          MEMORY.literalLengths,
          MEMORY.matchLengths,
          MEMORY.distances,
        ];
        if (literalLength > 0) add(literalLength, spent, { note: `${literalLength} of the literals` });
        add(matchLength, position(), {
          distance,
          matchLength,
          note: repeats.includes(distance) ? 'a recent distance' : undefined,
        });
      }
    }
  }

  if (data.length === 0) return steps;
  const packed = compress(data, options);
  defineDecompress(decoderWith(TracingDecoder))(packed, options);
  add(data.length - covered, 8 * packed.length, {
    note: covered < data.length ? 'blocks with no coding, and the end of the frame' : 'the end of the frame',
  });
  return steps.filter(({ length, bits }) => length > 0 || bits > 0);
};
