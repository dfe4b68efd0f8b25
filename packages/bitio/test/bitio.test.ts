import {
  LsbReader,
  LsbWriter,
  MsbReader,
  MsbWriter,
  WordReader,
  WordWriter,
  bitsFor,
  bytesFor,
  peekMsb,
} from '@lz/bitio';
import { check, join, lsbBits, msbBits } from '@lz/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

function wordBits(notation) {
  const bytes = msbBits(notation);
  return new Uint8Array(bytes.length + (bytes.length & 1)).map((_, index) => bytes[index ^ 1] ?? 0);
}

const fields = fc.array(
  fc.integer({ min: 1, max: 24 }).chain((width) => fc.tuple(fc.nat(2 ** width - 1), fc.constant(width))),
  { minLength: 1, maxLength: 300, size: 'max' },
);

it('appends whole bytes at any bit position', () => {
  const writer = new MsbWriter(new Uint8Array(0));
  writer.write(5, 3);
  writer.writeBytes(Uint8Array.of(200, 7));
  writer.write(1, 1);
  expect(writer.finish()).toEqual(msbBits('5:3 200:8 7:8 1'));
});

it('counts bits and bytes, and peeks at any position', () => {
  expect([1, 2, 3, 256, 257].map(bitsFor)).toEqual([0, 1, 2, 8, 9]);
  expect([0, 1, 8, 9].map(bytesFor)).toEqual([0, 1, 1, 2]);
  const view = new DataView(msbBits('1*15 0x1abcdef:25 1*24').buffer);
  expect([peekMsb(view, 15, 25), peekMsb(view, 15, 0)]).toEqual([0x1abcdef, 0]);
});

describe.each([
  ['LSB first', LsbReader, LsbWriter, lsbBits, 8],
  ['MSB first', MsbReader, MsbWriter, msbBits, 8],
  ['16-bit words', WordReader, WordWriter, wordBits, 16],
])('%s', (_name, Reader, Writer, reference, unit) => {
  it('writes and reads what a string of bits spells', () => {
    check(
      fc.property(fields, (list) => {
        const expected = reference(list.map((field) => field.join(':')).join(' '));
        const writer = new Writer();
        for (const [value, width] of list) writer.write(value, width);
        expect(writer.finish()).toEqual(expected);
        const reader = new Reader(join([9], expected, [255]), 1, 1 + expected.length);
        expect(list.map(([, width]) => [reader.read(width), width])).toEqual(list);
        expect([reader.read(0), reader.overrun]).toEqual([0, false]);
      }),
    );
  });

  it('aligns, and reads zeros past the end', () => {
    const reader = new Reader(new Uint8Array(4).fill(255), 0, 2);
    reader.read(1);
    reader.align();
    expect(reader.position).toBe(unit);
    reader.position = 16;
    expect([reader.read(5), reader.overrun]).toEqual([0, true]);
  });
});
