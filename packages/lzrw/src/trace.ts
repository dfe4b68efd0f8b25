/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { MsbReader } from '@lz/bitio';
import { encodeLatin1, viewOf } from '@lz/core/internal';
import { defineTracer, type Step, type Trace } from '@lz/facts/internal';
import { encodeBlock } from './index.js';
import { GROUP_ITEMS, OPTIONS, STORED, lengthBaseOf, lengthCodeOf, placeOf, type LzrwSettings } from './layout.js';
import { AT_START_STRING, Slots } from './slots.js';

/** Returns what describes each of LZRW3-A's copies in turn. */
function slotFollower(trace: Trace): (slot: number, length: number) => Partial<Step> {
  const slots = new Slots().reset();
  const plain = viewOf(encodeLatin1(`${trace.text}\0`));
  return (slot, length) => {
    slots.passLiterals(plain, trace.pos);
    const from = slots.positions[slot];
    slots.passCopy(plain, trace.pos, length, slot);
    if (from === AT_START_STRING) return { note: `slot ${slot}: ${length} bytes of the start string` };
    return { distance: trace.pos - from, matchLength: length, note: `slot ${slot}` };
  };
}

/** Each item is charged its own bit of the control word. */
function readItems(trace: Trace, settings: LzrwSettings): void {
  const { reader } = trace;
  const isStored = reader.read(8) === STORED;
  reader.read(24);
  trace.add(0, { note: isStored ? 'header: stored, since the items would outgrow the input' : 'header: compressed' });
  while (isStored && !trace.done) trace.add(1, { literal: reader.read(8) });

  const byDistance = (distance: number, matchLength: number): Partial<Step> => ({ distance, matchLength });
  const describeCopy = settings.variant === '3a' ? slotFollower(trace) : byDistance;
  for (let item = 0, control = 0; !trace.done; item++, control >>= 1) {
    if (item % GROUP_ITEMS === 0) control = reader.read(8) | (reader.read(8) << 8);
    if (control & 1) {
      const copy = reader.read(16);
      const length = lengthBaseOf(settings) + lengthCodeOf(copy);
      trace.add(length, { ...describeCopy(placeOf(copy), length), bits: 17 });
    } else {
      trace.add(1, { literal: reader.read(8), bits: 9 });
    }
  }
}

export const tracer = defineTracer({
  encode: encodeBlock,
  options: OPTIONS,
  Reader: MsbReader,
  readsEmpty: true,
  read: readItems,
});
