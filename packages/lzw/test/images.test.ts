import { existsSync, writeFileSync } from 'node:fs';
import * as gif from '@lz/lzw/gif';
import * as pdf from '@lz/lzw/pdf';
import * as tiff from '@lz/lzw/tiff';
import * as kit from '@lz/testkit';
import { describe, expect, it } from 'vitest';

const { available, errorOf, expectBytes, join, readShared, runTool, utf8 } = kit;

const traits = { stopsAtLength: true };
kit.codecContract(gif, { ...traits, variants: [{ subBlocks: true }] });
kit.codecContract(tiff, traits);
kit.codecContract(pdf, { ...traits, variants: [{ earlyChange: 0 }] });

describe.each([
  ['GIF', gif, kit.lsbBits, 0],
  ['TIFF', tiff, kit.msbBits, 1],
  ['PDF', pdf, kit.msbBits, 1],
])('%s codes', (_name, codec, toBytes, early) => {
  const widthAt = (index) => Math.min(12, kit.bitsFor(258 + index + early));
  const spell = (codes) => codes.map((code, index) => `${code}:${widthAt(index)}`).join(' ');
  const literals = [...kit.noise(3900)];

  it('may fill all 4096 entries, use the last, and never clear', () => {
    const last = literals.slice(4095 - 258, 4095 - 256);
    expectBytes(codec.decompress(toBytes(`256:9 ${spell([...literals, 4095, 257])}`)), join(literals, last));
  });

  it('may lack the clear code, or have no end code or a narrow one, given outputLength', () => {
    const codes = literals.slice(0, 255 - early).map((code) => code | 1);
    const options = { outputLength: codes.length };
    for (const bits of [spell([...codes, 257]), `256:9 ${spell(codes)}`, `256:9 ${spell(codes)} 257:9`]) {
      expectBytes(codec.decompress(toBytes(bits), options), join(codes));
    }
    expect(errorOf(() => codec.decompress(toBytes(`256:9 ${spell(codes)}`))).code).toBe('LZ_TRUNCATED');
  });
});

/** The first image of a GIF file. */
function imageOf(file) {
  const view = Buffer.from(file);
  const paletteSize = (flags) => (flags & 0x80 ? 3 << ((flags & 7) + 1) : 0);
  let pos = 13 + paletteSize(file[10]);
  for (; file[pos] === 0x21; pos++) for (pos += 2; file[pos] > 0;) pos += file[pos] + 1;
  if (file[pos] !== 0x2c) return undefined;
  const start = pos + 10 + paletteSize(file[pos + 9]);
  return {
    length: view.readUInt16LE(pos + 5) * view.readUInt16LE(pos + 7),
    palette: file.subarray(file[pos + 9] & 0x80 ? pos + 10 : 13),
    options: { minCodeSize: file[start], subBlocks: true, trailing: 'ignore' },
    data: file.subarray(start + 1),
    whole: !(file[pos + 9] & 0x40) && view.readUInt32LE(pos + 5) === view.readUInt32LE(6),
  };
}

describe('GIF', () => {
  it('ends with the pixels so far when sub-blocks are cut at any byte', () => {
    const data = kit.text(1500);
    const packed = gif.compress(data, { subBlocks: true });
    for (let length = 0; length < packed.length; length++) {
      const { code, partial } = errorOf(() => gif.decompress(packed.subarray(0, length), { subBlocks: true }));
      expect([code, partial.length >= length / 2 - 2]).toEqual(['LZ_TRUNCATED', true]);
      expectBytes(partial, data.subarray(0, partial.length));
    }
  });

  it('refuses a pixel that is too large', () => {
    expect(() => gif.compress(Uint8Array.of(1, 4), { minCodeSize: 2 })).toThrow(/minCodeSize must be from 3/);
  });

  it.runIf(available('gifsicle')).each([2, 3, 5, 8])('agrees with gifsicle at %i bits', (minCodeSize) => {
    const colours = 1 << minCodeSize;
    const palette = Array.from({ length: 3 * colours }, (_, index) => Math.floor(index / 3));
    for (const sample of [kit.noise(90_000), kit.mixed(90_000)]) {
      const pixels = sample.map((byte) => byte % colours);
      const head = [
        ...utf8('GIF89a'),
        44,
        1,
        44,
        1,
        0xf0 | (minCodeSize - 1),
        0,
        0,
        ...palette,
        0x2c,
        0,
        0,
        0,
        0,
        44,
        1,
        44,
        1,
        0,
      ];
      const file = join(head, [minCodeSize], gif.compress(pixels, { minCodeSize, subBlocks: true }), [0x3b]);
      // Turning the image makes gifsicle decode it and encode it anew.
      const theirs = imageOf(runTool('gifsicle', ['--rotate-180', '-'], file));
      expectBytes(
        gif.decompress(theirs.data, theirs.options).map((index) => theirs.palette[3 * index]),
        pixels.reverse(),
      );
    }
  });

  it.runIf(available('vectors'))('gives the pixels of the test suite', () => {
    let compared = 0;
    for (const { path } of kit.vectors('gif/').filter((vector) => vector.path.endsWith('.gif'))) {
      const image = imageOf(readShared(path));
      if (!image?.length) continue;
      const decode = () => gif.decompress(image.data, { ...image.options, outputLength: image.length });
      if (/invalid-code/.test(path)) {
        expect(errorOf(decode).code, path).toMatch(/CORRUPT|TRUNCATED/);
        continue;
      }
      const colours = [...decode()].flatMap((index) => [...image.palette.subarray(3 * index, 3 * index + 3), 255]);
      const name = /pixels = (.*)/.exec(kit.latin1(readShared(path.replace(/gif$/, 'conf'))))?.[1];
      if (
        !image.whole ||
        /transparent|animation|images?-|dispose|high-color/.test(path) ||
        !existsSync(kit.sharedPath(`vectors/gif/pygif/${name}`))
      )
        continue;
      expectBytes(join(colours), readShared(`vectors/gif/pygif/${name}`), path);
      compared++;
    }
    expect(compared).toBeGreaterThan(40);
  });
});

it.runIf(available('vectors'))('reads TIFF strips, old ones too', () => kit.expectTiffVectors(tiff, 'LZW'));

it.runIf(available('tiffcp'))('agrees with libtiff', () => kit.expectTiffAgreement(tiff, 5, 'lzw'));

describe.each([1, 0])('PDF with earlyChange %i', (earlyChange) => {
  it.runIf(available('vectors'))("reads qpdf's vector", () => {
    const name = `vectors/pdf-lzw/qpdf/lzw${2 - earlyChange}`;
    const expected = readShared(`${name}.out`);
    // The second file's end code lacks its last bit.
    const options = earlyChange ? {} : { earlyChange, outputLength: expected.length };
    expectBytes(pdf.decompress(readShared(`${name}.in`), options), expected);
  });

  it.runIf(available('qpdf'))('is read by qpdf', () => {
    const path = `${kit.scratchFolder()}/a.pdf`;
    for (const data of Object.values(kit.samples(100_000))) {
      const stream = kit.latin1(pdf.compress(data, { earlyChange }));
      const objects = [
        '<</Type/Catalog/Pages 2 0 R>>',
        '<</Type/Pages/Kids[]/Count 0>>',
        `<</Filter/LZWDecode/DecodeParms<</EarlyChange ${earlyChange}>>/Length ${stream.length}>>\nstream\n${stream}\nendstream`,
      ];
      let file = '%PDF-1.4\n';
      let table = 'xref\n0 4\n0000000000 65535 f \n';
      objects.forEach((object, index) => {
        table += `${String(file.length).padStart(10, '0')} 00000 n \n`;
        file += `${index + 1} 0 obj\n${object}\nendobj\n`;
      });
      writeFileSync(
        path,
        `${file}${table}trailer\n<</Size 4/Root 1 0 R>>\nstartxref\n${file.length}\n%%EOF\n`,
        'latin1',
      );
      expectBytes(runTool('qpdf', ['--show-object=3', '--filtered-stream-data', path]), data);
    }
  });
});
