/** What other writers make, and what other readers need. */
import { writeFileSync } from 'node:fs';
import { cab, cabChunks, cabStream, openCab, uncab } from '@lz/cab';
import * as kit from '@lz/testkit';
import { expect, it } from 'vitest';

const { available, errorOf, expectBytes, join, utf8 } = kit;
const namesOf = (entries) => entries.map(({ name }) => name);

kit.archiveContract({ write: cab, chunks: cabChunks, stream: cabStream, readAll: uncab, open: openCab });

const FOLDER_AT = 36;

/** A stored cabinet of one file, with these flags and the optional parts that they announce. */
function withParts(name, flags, parts, index = 0) {
  const plain = Buffer.from(cab({ [name]: 'some data' }, { method: 'store' }));
  for (const at of [8, 16, FOLDER_AT]) plain.writeUInt32LE(plain.readUInt32LE(at) + parts.length, at);
  plain.writeUInt16LE(flags, 30);
  plain.writeUInt16LE(index, 34);
  return Buffer.from(join(plain.subarray(0, FOLDER_AT), parts, plain.subarray(FOLDER_AT)));
}

it('says which cabinet a set lacks', async () => {
  const set = [withParts('a', 2, utf8('two.cab\0\0')), withParts('b', 1, utf8('one.cab\0\0'), 1)];
  expect([namesOf(uncab(set)), namesOf(uncab(join(...set)))]).toEqual([
    ['a', 'b'],
    ['a', 'b'],
  ]);
  const refusal = (name) => ({ code: 'LZ_TRUNCATED', option: 'allowPartial', message: expect.stringContaining(name) });
  for (const part of [[set[0]], set[0]]) expect(errorOf(() => uncab(part))).toMatchObject(refusal('two.cab'));
  expect(errorOf(() => uncab(set[1], { filter: () => true }))).toMatchObject(refusal('one.cab'));
  await expect(openCab(set[0], { openNext: async () => undefined })).rejects.toMatchObject(refusal('two.cab'));
  const partial = { allowPartial: true };
  expect(namesOf(uncab(set[1], partial))).toEqual(['b']);
  expect(await openCab(set[0], partial)).toMatchObject({ missingNext: 'two.cab', missingPrevious: undefined });
  expect(await openCab(set[1], partial)).toMatchObject({ missingNext: undefined, missingPrevious: 'one.cab' });
  expect(await openCab(set[0], { openNext: async () => set[1] })).toMatchObject({ missingNext: undefined });
});

it('does not pass one cabinet for all where a cut or damaged one follows it', () => {
  const [first, second] = [cab({ a: 'one' }), cab({ b: 'two' })];
  for (let length = 1; length < second.length; length++)
    expect(errorOf(() => uncab(join(first, second.subarray(0, length)))).code, `${length}`).toMatch(
      /TRUNCATED|CORRUPT/,
    );
  expect(namesOf(uncab(join(first, [0], second.subarray(1))))).toEqual(['a', 'b']);
});

it('names the entry whose data is damaged', () => {
  const cabinet = cab({ a: '', b: 'two' }, { method: 'store' });
  cabinet[cabinet.length - 1] ^= 1;
  expect(errorOf(() => uncab(cabinet))).toMatchObject({ code: 'LZ_CHECKSUM', entry: 'b' });
});

it('finds every cabinet in a program, past false signatures and at any place', () => {
  const inner = cab({ inner: 'a' });
  const [first, second] = [cab({ first: inner }, { method: 'store' }), cab({ second: 'b' })];
  for (const length of [2, 1000, 1010, 1_049_560]) {
    const program = join(utf8('MZ MSCF\0\0\0\0'), kit.noise(length), first, kit.noise(50), second, kit.noise(50));
    expect(uncab(program)).toMatchObject([{ name: 'first', data: inner }, { name: 'second' }]);
  }
  expect(errorOf(() => uncab(join(utf8('MZ'), first.subarray(0, -1)))).code).toBe('LZ_TRUNCATED');
  expect(errorOf(() => uncab(kit.noise(999))).message).toBe('not a cabinet');
});

it.runIf(available('7z')).each([4, 7])(
  'takes a checksum that covers %i reserved bytes, and one that does not',
  (count) => {
    const plain = withParts('a', 4, [0, 0, 0, count]);
    const payloadAt = plain.length - 'some data'.length;
    const without = Buffer.from(join(plain.subarray(0, payloadAt), kit.noise(count), plain.subarray(payloadAt)));
    without.writeUInt32LE(without.length, 8);
    const covered = Buffer.from(without);
    const reserve = Buffer.from(kit.noise(count));
    const tail = reserve.subarray(4).reduce((word, byte) => (word << 8) | byte, 0);
    covered.writeInt32LE(covered.readInt32LE(payloadAt - 8) ^ reserve.readInt32LE(0) ^ tail, payloadAt - 8);
    const path = `${kit.scratchFolder()}/a.cab`;
    writeFileSync(path, covered);
    expectBytes(kit.runTool('7z', ['x', '-so', path]), utf8('some data'));
    for (const cabinet of [covered, without]) {
      expectBytes(uncab(cabinet)[0].data, utf8('some data'));
      expect(errorOf(() => uncab(cabinet.fill('?', cabinet.length - 1))).code).toBe('LZ_CHECKSUM');
    }
  },
);

it.runIf(available('bsdtar', 'cabextract', '7z')).each(['store', 'mszip', 'lzx'])(
  'writes empty files at any place in %s folders so that other programs read them',
  (method) => {
    const path = `${kit.scratchFolder()}/a.cab`;
    // A capital starts a folder, and an "e" is an empty file.
    for (const layout of ['E', 'Ee', 'EF', 'FE', 'FEF', 'FEEe', 'EEFe', 'Fef']) {
      const entries = [...layout].map((letter, index) => ({
        name: `${index}`,
        data: /e/i.test(letter) ? '' : `file ${index}`,
        newFolder: letter < 'a' ? { method } : undefined,
      }));
      const cabinet = cab(entries);
      writeFileSync(path, cabinet);
      const data = utf8(entries.map((entry) => entry.data).join(''));
      for (const [tool, ...args] of [
        ['bsdtar', '-xOf'],
        ['cabextract', '-qp'],
        ['7z', 'x', '-so'],
      ])
        expectBytes(kit.runTool(tool, [...args, path]), data, `${tool} on ${layout}`);
      expect(uncab(cabinet)).toMatchObject(entries.map(({ name, data: text }) => ({ name, data: utf8(text) })));
    }
  },
);
