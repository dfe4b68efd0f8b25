import * as rle from '@lz/rle';
import * as packbits from '@lz/rle/packbits';
import * as kit from '@lz/testkit';
import { expect, it } from 'vitest';

const { available, expectBytes, utf8 } = kit;

function encode(data) {
  const varint = (value) => (value < 128 ? [value] : [(value % 128) + 128, ...varint(value >> 7)]);
  const stretches = [...kit.latin1(data).matchAll(/(.)\1{2,}|(?:(?!(.)\2\2).)+/gs)];
  return kit.join(
    ...stretches.map(([all, run]) => [...varint(all.length * 2 + (run ? 1 : 0)), ...Buffer.from(run ?? all, 'latin1')]),
  );
}

kit.framedContract(rle, { encode, testsAdapters: true });
kit.codecContract(packbits, {
  testsAdapters: true,
  variants: [{ rowLength: 1 }, { rowLength: 129 }],
  endMark: false,
  stopsAtLength: true,
});

it('finds the runs 12, 1, 12 and 3', () => {
  expect([...rle.encodeBlock('WWWWWWWWWWWWBWWWWWWWWWWWWBBB')]).toEqual([25, 87, 2, 66, 25, 87, 7, 66]);
});

it("packs and unpacks Apple's example, and passes over header 128", () => {
  const packed = Buffer.from('feaa0280002afdaa0380002a22f7aa', 'hex');
  const plain = Buffer.from('aaaaaa80002aaaaaaaaa80002a22aaaaaaaaaaaaaaaaaaaa', 'hex');
  expectBytes(packbits.compress(plain), packed);
  expectBytes(packbits.decompress(packed), plain);
  expectBytes(packbits.decompress(Uint8Array.of(128, 0, 97, 128)), utf8('a'));
});

it.runIf(available('vectors'))('reads a TIFF strip in PackBits', () => kit.expectTiffVectors(packbits, 'PackBits'));

it.runIf(available('tiffcp'))('agrees with libtiff on PackBits', () =>
  kit.expectTiffAgreement(packbits, 32773, 'packbits', { rowLength: kit.TIFF_WIDTH }),
);
