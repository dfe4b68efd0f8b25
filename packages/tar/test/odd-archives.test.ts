/** Archives that are old, cut, damaged or hostile. */
import { readdirSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { readTar, tar, untar } from '@lz/tar';
import { available, errorOf, expectBytes, join, runTool, scratchFolder, text } from '@lz/testkit';
import { expect, it } from 'vitest';
import { END, file, header, octal, padded, pax } from './build.js';

const GNU = { 257: 'ustar  \0' };

const contents = (archive, options) =>
  untar(archive, options).map(({ name, data }) => `${name}=${Buffer.from(data).toString()}`);
const codeOf = (...parts) => errorOf(() => untar(join(...parts, END))).code;

function withWarnings(archive, options) {
  const warnings = [];
  return [contents(archive, { ...options, onWarning: (message) => warnings.push(message) }), warnings.join()];
}

it('takes a signed checksum, and no wrong one', () => {
  const signed = Buffer.from(header('\xe9\xe9', '0', 0));
  signed.write(octal(parseInt(signed.toString('latin1', 148, 154), 8) - 512, 7), 148);
  expect(untar(join(signed, END))).toMatchObject([
    { name: 'éé', nameIsGuessed: true, rawName: Uint8Array.of(233, 233) },
  ]);
  signed[0]++;
  expect(codeOf(signed)).toBe('LZ_CORRUPT');
});

it('decodes names by the encoding, but for those that pax has in UTF-8', () => {
  const archive = join(file('\x8f', ''), pax({ path: 'é' }), file('x', ''), END);
  expect(contents(archive, { encoding: 'cp866' })).toEqual(['П=', 'é=']);
});

it('reads 9 GiB and 1960 in base 256 and in records', async () => {
  const big = header('a', '0', 0, {
    124: '\x80\0\0\0\0\0\0\x02\x40\0\0\0',
    136: `${'\xff'.repeat(8)}\xed\x30\x08\x80`,
  });
  for (const start of [big, join(pax({ size: 9 * 2 ** 30, mtime: '-315619200.0' }), header('a'))]) {
    const { value } = await readTar([start]).next();
    expect(value).toMatchObject({ size: 9 * 2 ** 30, mtime: new Date('1960-01-01T00:00:00Z') });
    expect(codeOf(start)).toBe('LZ_TRUNCATED');
  }
});

it('lets global records hold until others take their place', () => {
  const parts = [pax({ uid: 7, uname: 'all' }, 'g'), file('a', ''), pax({ uid: '', uname: 'own' }), file('b', '')];
  expect(untar(join(...parts, file('c', ''), END)).map(({ uid, user }) => `${uid} ${user}`)).toEqual([
    '7 all',
    '0 own',
    '7 all',
  ]);
});

it('gives no data to a link or folder that claims a size, and keeps what a pax hard link brings', () => {
  const claims = ['1', '2', '5'].map((flag) => header(flag, flag, 999, { 157: 'to' }));
  const bringing = join(pax({ size: 3 }), file('own', 'abc', '1', { 157: 'to' }));
  expect(contents(join(...claims, bringing, END))).toEqual(['1=to', '2=to', '5=', 'own=abc']);
  const inHeader = file('own', 'abc', '1', { 157: 'to' });
  expect(contents(join(inHeader, header('unchanged', 'I', 999), file('a', ''), END))).toEqual(['own=abc', 'a=']);
});

it.runIf(available('tar'))("reads star's sparse files as GNU tar does", () => {
  const times = { 452: octal(2048), 476: '00000000001 ', 488: '00000000001 ' };
  const map = octal(512) + octal(512) + octal(2048) + octal(0);
  const data = text(512);
  for (const start of [
    header('s', 'S', 512, { ...times, 356: map }),
    join(header('s', 'S', 1024, times), padded(map)),
  ]) {
    const archive = join(start, data, file('next', ''), END);
    expect(untar(archive).map(({ name }) => name)).toEqual(['s', 'next']);
    expectBytes(untar(archive)[0].data, join(new Uint8Array(512), data, new Uint8Array(1024)));
    expectBytes(untar(archive)[0].data, runTool('tar', ['-xO'], archive));
  }
});

it('finds every cut, also between entries unless requireEnd is false', () => {
  const archive = tar({ a: text(600), ['é']: 'b' });
  const whole = { 1536: 1, 3584: 2 };
  for (let length = 0; length < 3584 + END.length; length += length % 512 < 2 ? 1 : 102) {
    const cut = archive.subarray(0, length);
    const count = whole[Math.min(length, 3584)];
    const { code, option } = errorOf(() => untar(cut));
    expect([code, option], `${length}`).toEqual(['LZ_TRUNCATED', count && 'requireEnd']);
    if (count)
      expect(withWarnings(cut, { requireEnd: false })).toMatchObject([
        { length: count },
        expect.stringContaining('end mark'),
      ]);
    else expect(errorOf(() => untar(cut, { requireEnd: false })).code).toBe('LZ_TRUNCATED');
  }
});

it('ignores the rest of the last record and zeros after it, and nothing else', () => {
  const closed = join(file('a', 'a'), END);
  const upTo = (length) => join(closed, text(length - closed.length));
  expect(withWarnings(join(upTo(10_240), new Uint8Array(999)))).toEqual([
    ['a=a'],
    expect.stringContaining('byte 2048'),
  ]);
  expect(errorOf(() => untar(upTo(10_241)))).toMatchObject({
    code: 'LZ_TRAILING_DATA',
    offset: 10_240,
    option: 'trailing',
  });
  expect(contents(upTo(10_241), { trailing: 'ignore' })).toEqual(['a=a']);
});

it('tells a stray byte in the end mark from the data of an entry whose header is wiped', () => {
  for (const length of [2048, 10_240])
    expect(contents(tar({ a: 'a' }).fill(10, 2047, 2048).subarray(0, length))).toEqual(['a=a']);
  expect(errorOf(() => untar(tar({ a: 'a', b: 'some text' }).fill(0, 1024, 1536).subarray(0, 2048))).code).toBe(
    'LZ_CORRUPT',
  );
  for (const data of ['b', text(512)])
    expect(errorOf(() => untar(tar({ a: 'a', b: data }).fill(0, 1024, 1536))).code).toBe('LZ_CORRUPT');
});

it.runIf(available('tar')).each([
  ['a v7 folder', header('d/', '\0', 1024, { 257: '\0'.repeat(8) })],
  ['a ustar file with a slash', header('d/', '0', 512)],
  ['a folder with a long name', join(file('././@LongLink', 'd/', 'L', GNU), header('d', '0', 512, GNU))],
  ['a pax folder', join(pax({ size: 1024 }), header('d/', '5'))],
  ['a pax hard link', join(pax({ size: 1024 }), header('h', '1', 0, { 157: 'first' }))],
  ['a hard link in a pax archive', join(pax({ uid: 1 }), header('h', '1', 512, { 157: 'first' }))],
])('gives the entries after %s that claims a size, as GNU tar extracts them', (_, claim) => {
  for (const rest of [[], [file('f', 'text'), file('g', '')]]) {
    const archive = join(file('first', ''), claim, ...rest, END);
    const folder = scratchFolder();
    runTool('tar', ['-x'], archive, folder);
    const entries = untar(archive);
    expect(entries.map(({ name }) => name.replace('/', '')).sort()).toEqual(readdirSync(folder).sort());
    expect(entries[1].type).not.toBe('file');
  }
});

it("keeps a pax hard link's data that starts with zeros", () => {
  for (const data of [join(END, text(4)), END]) {
    const archive = join(pax({ uid: 1 }), file('own', data, '1', { 157: 'to' }), file('next', ''), END);
    expect(untar(archive)).toMatchObject([{ type: 'file', data }, { name: 'next' }]);
  }
});

it('cuts a time of nanoseconds off, and never rounds it up', () => {
  const timeOf = (mtime) => untar(join(pax({ mtime }), file('a', ''), END))[0].mtime.getTime();
  expect(['1700000000.999999999', '1.001', '-0.0001', '-1.5'].map(timeOf)).toEqual([
    1_700_000_000_999, 1001, -1, -1500,
  ]);
});

it('tells an empty archive from what only starts with zeros, and names another format', () => {
  expect(withWarnings(new Uint8Array(10_240))).toEqual([[], '']);
  expect(codeOf(END, text(999))).toBe('LZ_CORRUPT');
  for (const packed of [gzipSync('a'), gzipSync(text(9999))]) expect(() => untar(packed)).toThrow('looks like gzip');
});

it('does not lose entries behind zeros in silence', () => {
  const [first, second] = [join(file('a', 'a'), END), tar({ b: 'b' })];
  expect([codeOf(first, second), codeOf(first.subarray(0, -512), second)]).toEqual(['LZ_TRAILING_DATA', 'LZ_CORRUPT']);
  expect(withWarnings(join(first, second), { trailing: 'ignore' })).toEqual([['a=a'], '']);
});

it('does not take a wiped stretch, or a second archive that fills a record, for the end', () => {
  const wiped = tar({ a: 'a', b: text(9999), c: 'c' }).fill(0, 1024, 5120);
  expect([errorOf(() => untar(wiped)).offset, contents(wiped, { onDamage() {} })]).toEqual([1024, ['a=a', 'c=c']]);
  const joined = join(file('a', text(9728)), file('b', 'b'), END, file('c', text(6656)), END);
  expect([joined.length, errorOf(() => untar(joined)).code]).toEqual([20_480, 'LZ_TRAILING_DATA']);
});

it('goes on after damage only on request, and gives no entry whose records are lost', () => {
  const damaged = Buffer.from(file('bad', END));
  damaged[0]++;
  const lost = [file('pax', '99 path=x\n', 'x'), file('short', 'x')];
  const archive = join(file('a', '1'), damaged, file('b', '2'), ...lost, file('c', '3'), END);
  const offsets = [];
  expect(contents(archive, { onDamage: ({ offset }) => offsets.push(offset) })).toEqual(['a=1', 'b=2', 'c=3']);
  expect([offsets, errorOf(() => untar(archive)).offset]).toEqual([[1024, 4096], 1024]);
});

const sparse = (records, data) => join(pax({ 'GNU.sparse.size': 100, ...records }), file('s', data));
const leading = (map) => sparse({ 'GNU.sparse.major': 1 }, padded(map));

it.each([
  ['a size that is no number', 'LZ_CORRUPT', header('a', '0', 0, { 124: '12x' })],
  ['a negative size', 'LZ_CORRUPT', join(pax({ size: -512 }), header('a'))],
  ['a size past 2^53', 'LZ_CORRUPT', header('a', '0', 0, { 124: '\x80\x7f' })],
  ['records with no entry', 'LZ_CORRUPT', pax({ path: 'a' })],
  ['a record of length 0', 'LZ_CORRUPT', file('pax', '0 a=b\n', 'x')],
  ['8 GiB of records', 'LZ_LIMIT', header('pax', 'x', 8 ** 11 - 1)],
  ['a name of 8 GiB', 'LZ_LIMIT', header('name', 'L', 8 ** 11 - 1, GNU)],
  ['regions that overlap', 'LZ_CORRUPT', sparse({ 'GNU.sparse.map': '0,2,1,2' }, 'abcd')],
  ['a region past the end', 'LZ_CORRUPT', sparse({ 'GNU.sparse.map': '99,2' }, 'ab')],
  ['regions that are not the data', 'LZ_CORRUPT', sparse({ 'GNU.sparse.map': '0,2' }, 'abc')],
  ['half a region', 'LZ_CORRUPT', sparse({ 'GNU.sparse.map': '0,2,5' }, 'ab')],
  ['a map with no size', 'LZ_CORRUPT', sparse({ 'GNU.sparse.map': '0,2', 'GNU.sparse.size': '' }, 'ab')],
  ['a map that is longer than its entry', 'LZ_CORRUPT', leading(`999\n${'0\n'.repeat(254)}`)],
  ['a billion regions', 'LZ_LIMIT', leading('1000000000\n')],
  ['a form to come', 'LZ_UNSUPPORTED', sparse({ 'GNU.sparse.major': 2 }, '')],
  ['60 GB of holes', 'LZ_LIMIT', header('s', 'S', 0, { ...GNU, 483: '\x80\0\0\0\0\0\0\x0e' })],
])('refuses %s', (_, code, start) => expect(codeOf(start)).toBe(code));
