/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import type { Settings } from '@lz/core/internal';
import { defineTracer, type Step, type Trace } from '@lz/facts/internal';
import { METHOD, STRETCH, readEven } from '../ppm-blocks.js';
import { PpmModel, SHORTER, SIZE } from '../ppm-model.js';
import { encodeBlock } from '../ppm.js';
import { TracingDecoder, addEnd, describeCost, describeShare } from './decoder.js';

/** The real model, which also tells in which contexts it has looked for a byte. */
class TracingModel extends PpmModel {
  /** Those that an escape was coded in, and last the one that had the byte. In order -1 all bytes are equally likely. */
  private orders: number[] = [];
  private hasRestarted = false;

  readByte(decoder: TracingDecoder): Partial<Step> {
    this.hasRestarted = false;
    const literal = this.decode(decoder);
    const shares = decoder.takeShares();
    const symbols = shares.map(
      (share, index) =>
        `${index < shares.length - 1 ? 'escape from' : 'in'} order ${this.orders[index]} at ${describeShare(share)}`,
    );
    if (this.hasRestarted) symbols.unshift('the model is full and starts afresh');
    return { literal, note: `${symbols.join(', ')}: ${describeCost(shares)}` };
  }

  protected override update(byte: number, missed: number, context: number, entry: number): void {
    const { heap, contextOrder } = this;
    this.orders = [];
    // A context has all the bytes of a longer one. If it has no more, all are excluded, and it needs no escape.
    for (let index = 0, tried = this.context, excluded = 0; index < missed; index++, tried = heap[tried + SHORTER]) {
      if (heap[tried + SIZE] > excluded) this.orders.push(contextOrder - index);
      excluded = heap[tried + SIZE];
    }
    this.orders.push(contextOrder - missed);
    super.update(byte, missed, context, entry);
  }

  protected override restart(): void {
    super.restart();
    this.hasRestarted = true;
  }
}

function readStretches(trace: Trace<TracingDecoder>, settings: Settings<typeof METHOD.options>): void {
  const { reader } = trace;
  const model = new TracingModel(settings);
  while (!trace.done) {
    const length = Math.min(STRETCH, trace.text.length - trace.pos);
    const isPlain = readEven(reader, 2) === 1;
    reader.takeShares();
    trace.add(0, {
      note: `a flag: the next stretch, of ${length}, ${isPlain ? 'looks like noise and passes the model by' : 'goes through the model'}`,
    });
    for (let left = length; left > 0; left--)
      trace.add(1, isPlain ? { literal: readEven(reader, 256) } : model.readByte(reader));
  }
  addEnd(trace);
}

export const tracer = defineTracer({
  encode: encodeBlock,
  options: METHOD.options,
  Reader: TracingDecoder,
  read: readStretches,
});
