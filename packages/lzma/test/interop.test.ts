import { readFileSync, writeFileSync } from 'node:fs';
import * as lzma from '@lz/lzma';
import * as lzip from '@lz/lzma/lzip';
import * as raw from '@lz/lzma/raw';
import * as xz from '@lz/lzma/xz';
import * as kit from '@lz/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BRANCH_FILTERS, programFor, textNoiseText } from './inputs.js';

const { available, expectBytes, join, mixed, runTool } = kit;
const LEVELS = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

function expectBothWays(codec, options, [tool, ...flags], data) {
  const label = `${tool} ${flags.join(' ')}`;
  expectBytes(runTool(tool, ['-dc'], codec.compress(data, options)), data, `ours, for ${label}`);
  expectBytes(codec.decompress(runTool(tool, ['-c', ...flags], data)), data, `that of ${label}`);
}

describe.each([
  { name: 'xz', codec: xz, command: ['xz'] },
  { name: '.lzma', codec: lzma, command: ['xz', '--format=lzma'] },
  { name: 'lzip', codec: lzip, command: ['lzip'] },
])('$name', ({ codec, command }) => {
  it.runIf(available(command[0]))('agrees at every level, on every kind of data', { tags: ['costly'] }, () => {
    for (const level of LEVELS) expectBothWays(codec, { level }, [...command, `-${level}`], mixed(150_000, level));
    for (const data of Object.values(kit.samples(40_000))) expectBothWays(codec, {}, [...command, '-2'], data);
    const agrees = (data, level) => expectBothWays(codec, { level }, [...command, '-0'], data);
    kit.check(fc.property(kit.arbitraryData(), fc.constantFrom(1, 6), agrees), 30);
  });

  it.runIf(available(command[0]))('agrees while the windows slide and wrap', { tags: ['costly'] }, () => {
    const data = join(mixed(700_000), kit.periodic(300_000, 70_000), kit.periodic(300_000, 69_999), kit.text(200_000));
    const small = { xz: '--lzma2=dict=70000', '--format=lzma': '--lzma1=dict=65536', lzip: '-s70000' }[command.at(-1)];
    for (const level of [1, 4]) expectBothWays(codec, { level, dictionarySize: 70_000 }, [...command, small], data);
  });
});

describe.runIf(available('xz'))('xz', () => {
  const data = mixed(40_000);

  it.each(['none', 'crc32', 'crc64', 'sha256'])('agrees on the check %s', (check) => {
    for (const length of [1, 7, 8, 9, 40_000])
      expectBothWays(xz, { check }, ['xz', `--check=${check}`], data.subarray(0, length));
  });

  it('agrees on every lc, lp and pb', () => {
    for (let lc = 0; lc <= 4; lc++) {
      for (let lp = 0; lc + lp <= 4; lp++) {
        const options = { lc, lp, pb: (lc + 2 * lp) % 5 };
        const flags = `preset=0,lc=${lc},lp=${lp},pb=${options.pb}`;
        expectBothWays(xz, options, ['xz', `--lzma2=${flags}`], data);
        expectBothWays(lzma, { ...options, level: 1 }, ['xz', '--format=lzma', `--lzma1=${flags}`], data);
      }
    }
  });

  it('agrees on stored chunks, through which the dictionary lasts', { tags: ['costly'] }, () => {
    const [plain, noise] = [textNoiseText(), kit.noise(200_000)];
    for (const level of [1, 6]) {
      expectBothWays(xz, { level }, ['xz', `-${level}`], plain);
      expectBothWays(xz, { level }, ['xz', `-${level}`], join(noise, plain));
      expect(xz.compress(plain, { level }).length).toBeLessThan(330_000);
      expect(xz.compress(noise, { level }).length).toBeLessThan(noise.length + 100);
    }
  });

  it('agrees on chunks of the greatest length', () =>
    expectBothWays(xz, { level: 0 }, ['xz', '-0'], new Uint8Array(7_000_000)));

  it('agrees on many blocks, with their sizes and without', () => {
    for (const threads of ['-T1', '-T2'])
      expectBothWays(xz, { blockSize: 300 }, ['xz', '-0', threads, '--block-size=300'], data);
  });

  it('agrees on delta, and reads a chain of three filters', () => {
    for (const deltaDistance of [1, 4, 255, 256])
      expectBothWays(
        xz,
        { filter: 'delta', deltaDistance },
        ['xz', `--delta=dist=${deltaDistance}`, '--lzma2=preset=0'],
        data,
      );
    const program = programFor('x86', 100_003);
    const file = runTool('xz', ['-c', '--x86', '--delta=dist=3', '--armthumb=start=6', '--lzma2=preset=0'], program);
    expectBytes(kit.runCoder(xz.createDecompressor(), kit.split(file, [1, 2, 900])), program);
  });

  it('agrees on raw LZMA and LZMA2', () => {
    for (const lzma2 of [false, true]) {
      const options = { lzma2, lc: 1, lp: 2, pb: 3, dictionarySize: 8192 };
      const flags = ['--format=raw', `--lzma${lzma2 ? 2 : 1}=lc=1,lp=2,pb=3,dict=8192`];
      expectBytes(runTool('xz', ['-dc', ...flags], raw.compress(data, options)), data);
      expectBytes(
        raw.decompress(runTool('xz', ['-c', ...flags], data), { properties: raw.propertiesOf(options) }),
        data,
      );
    }
  });

  it('is no larger than xz by more than a trifle', () => {
    const sample = join(kit.text(300_000), kit.records(100_000));
    for (const [level, bound] of [
      [1, 1.02],
      [6, 1.01],
    ])
      expect(xz.compress(sample, { level }).length).toBeLessThan(bound * runTool('xz', [`-${level}c`], sample).length);
  });
});

describe.each(BRANCH_FILTERS)('the %s filter', (filter) => {
  // xz has the RISC-V filter from 5.6 on. `.ci/run` gives such a one this name.
  const tool = filter === 'riscv' ? 'xz-riscv' : 'xz';

  it.runIf(available(tool))('agrees with xz, from any start and up to any end, in any chunks', () => {
    for (const [length, startOffset] of [
      [150_001, 0],
      [70_000, 0xffff_0000],
      ...[0, 1, 2, 3, 4, 5, 6, 7].map((extra) => [64 + extra, 1 << 20]),
    ]) {
      const program = programFor(filter, length);
      const flags = ['-c', `--${filter}=start=${startOffset}`, '--lzma2=preset=0'];
      const ours = kit.runCoder(
        xz.createCompressor({ level: 0, filter, startOffset }),
        kit.split(program, [1, 2, 3, 37]),
      );
      expectBytes(runTool(tool, ['-dc'], ours), program, 'ours');
      expectBytes(
        kit.runCoder(xz.createDecompressor(), kit.split(runTool(tool, flags, program), [1, 2, 3, 37])),
        program,
        'theirs',
      );
    }
  });

  it('has calls to convert in that input', () => {
    const program = programFor(filter, 20_000);
    // The chunks follow a header of 12 bytes and one of 12.
    const converted = raw.decompress(xz.compress(program, { filter }).subarray(24), {
      lzma2: true,
      trailing: 'ignore',
    });
    expect(converted.filter((byte, index) => byte !== program[index]).length).toBeGreaterThan(30);
  });
});

describe.runIf(available('7z'))('7z', () => {
  const data = join(mixed(60_000), programFor('x86', 20_000));

  function readBy7z(name, file) {
    const folder = kit.scratchFolder();
    writeFileSync(`${folder}/${name}`, file);
    return runTool('7z', ['e', '-so', name], undefined, folder);
  }

  function writtenBy7z(name, flags) {
    const folder = kit.scratchFolder();
    runTool('7z', ['a', ...flags, '-sidata', name], data, folder);
    return new Uint8Array(readFileSync(`${folder}/${name}`));
  }

  it('reads every level and check, and the filters that it has', () => {
    const filters = ['delta', ...BRANCH_FILTERS.slice(0, 6)].map((filter) => ({ filter }));
    const checks = ['none', 'crc32', 'sha256'].map((check) => ({ check, blockSize: 30_000 }));
    for (const options of [...LEVELS.map((level) => ({ level })), ...checks, ...filters])
      expectBytes(readBy7z('a.xz', xz.compress(data, options)), data, JSON.stringify(options));
    for (const options of [{}, { dictionarySize: 4096 }, { lc: 8, lp: 4, pb: 4 }])
      expectBytes(readBy7z('a.lzma', lzma.compress(data, options)), data);
  });

  it('writes xz that we read', () => {
    for (const flags of [
      ['-mx1', '-mcrc=4'],
      ['-mx9', '-mcrc=32'],
      ['-mf=BCJ'],
      ['-mf=Delta:4'],
      ['-mf=IA64', '-mcrc=0'],
    ])
      expectBytes(xz.decompress(writtenBy7z('a.xz', ['-txz', ...flags])), data, flags.join());
  });

  it('writes LZMA with more literal bits than xz takes', () => {
    // The packed stream of a 7z archive follows a header of 32 bytes.
    const archive = writtenBy7z('a.7z', ['-m0=LZMA:lc=8:lp=4:pb=4:d=16']);
    const options = { lc: 8, lp: 4, pb: 4, outputLength: data.length, trailing: 'ignore' };
    expectBytes(raw.decompress(archive.subarray(32), options), data);
  });
});
