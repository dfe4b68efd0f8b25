import * as bzip2 from '@lz/bzip2';
import { decompressBlock, listBlocks, scanBlocks } from '@lz/bzip2/blocks';
import {
  available,
  runTool,
  drain,
  errorOf,
  expectBytes,
  join,
  mixed,
  msbBits,
  noise,
  runCoder,
  split,
  text,
  utf8,
} from '@lz/testkit';
import { describe, expect, it } from 'vitest';
import { countMarks, withFalseMarks } from './inputs.js';

it('reads level 1, empty and level 9 streams joined', () => {
  const [first, second] = [text(150_000), mixed(300_000)];
  const file = join(bzip2.compress(first, { level: 1 }), bzip2.compress(''), bzip2.compress(second));
  expectBytes(bzip2.decompress(file), join(first, second));
});

it('reads blocks that are larger than their data, in any chunks', () => {
  const data = noise(250_000);
  const file = bzip2.compress(data, { level: 1 });
  for (const size of [1, 4097, 100_000]) expectBytes(runCoder(bzip2.createDecompressor(), split(file, [size])), data);
});

it('is not misled by the block mark inside a block', () => {
  const data = withFalseMarks(250_000);
  const file = bzip2.compress(data, { level: 1 });
  expect([countMarks(file), listBlocks(file).length]).toEqual([6, 3]);
  expectBytes(runCoder(bzip2.createDecompressor(), split(file, [7])), data);
});

it('gives out a stream as soon as it is there', () => {
  const coder = bzip2.createDecompressor();
  coder.write(bzip2.compress('first'));
  expectBytes(drain(coder), utf8('first'));
});

it('gives out the blocks before a damaged one, and nothing of that', () => {
  const data = text(250_000);
  const file = bzip2.compress(data, { level: 1 });
  const last = listBlocks(file).at(-1);
  file[(last.bitOffset >> 3) + 8] ^= 1;
  const error = errorOf(() => bzip2.decompress(file));
  expect(error.code).toBe('LZ_CHECKSUM');
  expectBytes(error.partial, data.subarray(0, last.outputOffset));
});

it('holds a block to the size of its level', () => {
  const file = bzip2.compress(text(100_001));
  file[3] = '1'.charCodeAt(0);
  expect(errorOf(() => bzip2.decompress(file)).message).toContain('too long');
});

describe('a block written by hand', () => {
  /** "a": RUNA is `00`, RUNB `01` and the end `10`. */
  const GOOD = {
    row: '0:24',
    map: '0x0200:16 0x4000:16',
    tables: '2:3',
    selectors: '1:15 0',
    lengths: '2:5 0 0 0 2:5 0 0 0',
    data: '00 10',
  };
  const fileWith = (changes) =>
    join(
      utf8('BZh1'),
      msbBits(
        `0x314159265359:48 0x19939b6b:32 0 ${Object.values({ ...GOOD, ...changes }).join(' ')} 0x177245385090:48 0x19939b6b:32`,
      ),
    );

  it('decodes', () => expectBytes(bzip2.decompress(fileWith({})), utf8('a')));

  /** RUNA is `0` and the end `1`, which leaves none for RUNB. */
  const crowded = fileWith({ lengths: '1:5 0 10 0 11 0 2:5 0 0 0', data: '0 1' });

  it('decodes with more codes than there is room for', () => expectBytes(bzip2.decompress(crowded), utf8('a')));

  it.runIf(available('bzip2'))('does so in the C program too', () =>
    expectBytes(runTool('bzip2', ['-d'], crowded), utf8('a')),
  );

  it.each([
    [{ row: '1:24' }, 'first row'],
    [{ map: '0:16' }, 'no bytes'],
    [{ tables: '7:3' }, 'number of Huffman tables'],
    [{ selectors: '1:15 110' }, 'invalid selector'],
    [{ selectors: '0:15' }, 'too few selectors'],
    [{ lengths: '20:5 10 0' }, 'code length'],
    [{ lengths: '1:5 0 0 0 2:5 0 0 0' }, 'too long'],
    [{ data: '11' }, 'Huffman code'],
    [{ data: '01*25' }, 'too long'],
    [{ data: '01 00 10' }, 'inside a run'],
  ])('is refused with %j', (changes, cause) => {
    expect(errorOf(() => bzip2.decompress(fileWith(changes)))).toMatchObject({
      code: 'LZ_CORRUPT',
      message: expect.stringContaining(cause),
    });
  });

  it('is refused if its header never ends', () => {
    const endless = join(
      fileWith({ lengths: '2:5 1011*16' }).subarray(0, 26),
      new Uint8Array(4 << 20).fill(fileWith({ lengths: '2:5 1011*16' })[25]),
    );
    expect(errorOf(() => bzip2.decompress(endless)).message).toContain('no end');
  });
});

describe('random access', () => {
  const data = join(mixed(400_000), new Uint8Array(3_000_000), text(1000));
  const file = join(bzip2.compress(data.subarray(0, -1000), { level: 1 }), bzip2.compress(data.subarray(-1000)));

  it('decodes each listed block alone, from the file or from its own bytes', () => {
    const blocks = listBlocks(file);
    expect(blocks.length).toBeGreaterThan(4);
    expectBytes(join(...blocks.map((block) => decompressBlock(file, block.bitOffset))), data);
    for (const { bitOffset, bitLength, outputOffset, outputLength } of blocks) {
      const own = file.slice(bitOffset >> 3, Math.ceil((bitOffset + bitLength) / 8));
      expectBytes(decompressBlock(own, bitOffset % 8), data.subarray(outputOffset, outputOffset + outputLength));
    }
  });

  it('lists the same from chunks', async () => {
    const blocks = [];
    for await (const block of scanBlocks(split(file, [999]))) blocks.push(block);
    expect(blocks).toEqual(listBlocks(file));
  });

  it('lists no more than maxOutputLength, and refuses a misspelt limit at once', async () => {
    expect(listBlocks(file, { maxOutputLength: data.length })).toEqual(listBlocks(file));
    const options = { maxOutputLength: data.length - 1 };
    const overLimit = { code: 'LZ_LIMIT', limit: 'maxOutputLength' };
    expect(errorOf(() => listBlocks(file, options))).toMatchObject(overLimit);
    const blocks = [];
    const scanning = async () => {
      for await (const block of scanBlocks([file], options)) blocks.push(block);
    };
    await expect(scanning()).rejects.toMatchObject(overLimit);
    expect(blocks).toEqual(listBlocks(file).slice(0, -1));
    expect(() => scanBlocks([file], { maxOutputSize: 1 })).toThrow(TypeError);
  });

  it('decodes one block only within maxOutputLength', () => {
    const [{ bitOffset, outputLength }] = listBlocks(file);
    expect(decompressBlock(file, bitOffset, { maxOutputLength: outputLength }).length).toBe(outputLength);
    expect(errorOf(() => decompressBlock(file, bitOffset, { maxOutputLength: outputLength - 1 })).code).toBe(
      'LZ_LIMIT',
    );
  });

  it('refuses a place where no whole block is', () => {
    expect(errorOf(() => decompressBlock(file, 33)).code).toBe('LZ_CORRUPT');
    expect(errorOf(() => decompressBlock(file.subarray(0, 500), 32)).code).toBe('LZ_TRUNCATED');
    expect(errorOf(() => listBlocks(file.subarray(0, -1))).code).toBe('LZ_TRUNCATED');
  });
});
