import { readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { readAr, unar } from '@lz/ar';
import { available, check, errorOf, runTool, scratchFolder, split } from '@lz/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const text = (bytes) => Buffer.from(bytes).toString();

const header = (name, size) => `${name.padEnd(16)}${'0'.padEnd(12)}0     0     644     ${`${size}`.padEnd(10)}\`\n`;
const member = (name, data) => header(name, data.length) + data + (data.length % 2 ? '\n' : '');
const archiveOf = (...members) => Buffer.from(`!<arch>\n${members.join('')}`, 'latin1');

/** Reads it in one call and as a stream, which must agree. An error gives its code. */
async function outcomeOf(archive, options?, chunkLength = 7) {
  const pairOf = ({ name }, data) => [name, text(data)];
  async function streamed() {
    const pairs = [];
    for await (const entry of readAr(split(archive, [chunkLength]), options))
      pairs.push(pairOf(entry, await entry.read()));
    return pairs;
  }
  const whole = async () => unar(archive, options).map((entry) => pairOf(entry, entry.data));
  const [first, second] = await Promise.all(
    [whole, streamed].map((read) => read().catch((error) => error.code ?? Promise.reject(error))),
  );
  expect(second).toEqual(first);
  return first;
}

const WRITERS = [
  ['ar', ['rcU']],
  ['bsdtar', ['--format', 'arbsd', '-cf']],
];

describe.each(WRITERS)('%s', (tool, flags) => {
  it.runIf(available(tool))('has written what is read, for any names and sizes', async () => {
    const name = fc.string({ unit: fc.constantFrom(...'ab é#1'), maxLength: 40 }).map((middle) => `f${middle}.o`);
    const files = fc.dictionary(name, fc.string(), { minKeys: 1, maxKeys: 5 });
    await check(
      fc.asyncProperty(files, fc.integer({ min: 1, max: 100 }), async (contents, chunkLength) => {
        const folder = scratchFolder(contents);
        runTool(tool, [...flags, 'out', ...Object.keys(contents)], undefined, folder);
        expect(await outcomeOf(readFileSync(join(folder, 'out')), {}, chunkLength)).toEqual(Object.entries(contents));
      }),
      30,
    );
  });

  it.runIf(available(tool))('has written the mode, time and owner that are read', () => {
    const folder = scratchFolder({ a: 'text' });
    utimesSync(join(folder, 'a'), 1e9, 1e9);
    runTool('chmod', ['640', join(folder, 'a')]);
    runTool(tool, [...flags, 'out', 'a'], undefined, folder);
    expect(unar(readFileSync(join(folder, 'out')))).toMatchObject([
      { type: 'file', size: 4, mode: 0o640, mtime: new Date(1e12), uid: process.getuid() },
    ]);
  });
});

it.runIf(available('ar', 'as'))(
  'skips the symbol table of a static library, as ar does, and refuses a thin one',
  () => {
    const folder = scratchFolder({ 'a.s': '.globl symbol\nsymbol:\n' });
    runTool(
      'sh',
      ['-c', 'as a.s -o a-long-name-for-an-object.o && ar rcs a.a *.o && ar rcT thin.a *.o'],
      undefined,
      folder,
    );
    const library = readFileSync(join(folder, 'a.a'));
    expect(library.toString('latin1', 8, 10)).toBe('/ ');
    const entries = unar(library);
    expect(entries.map(({ name }) => `${name}\n`).join('')).toBe(text(runTool('ar', ['t', join(folder, 'a.a')])));
    expect(entries[0].data).toEqual(runTool('ar', ['p', join(folder, 'a.a')]));
    expect(errorOf(() => unar(readFileSync(join(folder, 'thin.a')))).code).toBe('LZ_UNSUPPORTED');
  },
);

const DEBIAN = [member('debian-binary', '2.0\n'), member('control.tar.xz', 'c')];

it.each([
  ['no members', archiveOf(), []],
  ['a last member with no padding', archiveOf(header('a/', 1), 'x'), [['a', 'x']]],
  [
    "Microsoft's names",
    archiveOf(member('/', '1'), member('/', '2'), member('//', 'one\0two\0'), member('/4', 'x')),
    [['two', 'x']],
  ],
  [
    "BSD's symbol table and padded names",
    archiveOf(member('#1/12', '__.SYMDEF\0\0\0s'), member('#1/4', 'a\0\0\0x')),
    [['a', 'x']],
  ],
  ['a name that climbs', archiveOf(member('../../a', 'x')), [['a', 'x']]],
  ['a name in Latin-1', archiveOf(member('\xe9/', 'x')), [['é', 'x']]],
  ['other data', Buffer.from('some text'), 'LZ_CORRUPT'],
  ['a size that is no number', archiveOf(header('a', '-1')), 'LZ_CORRUPT'],
  ['a name outside the table', archiveOf(member('//', 'a/\n'), member('/9', 'x')), 'LZ_CORRUPT'],
  ['a name that is longer than its member', archiveOf(member('#1/9', 'abc')), 'LZ_CORRUPT'],
  ['a name over the limit', archiveOf(member('#1/5000', 'a'.repeat(5000))), 'LZ_LIMIT'],
  ['a table over the limit', archiveOf(header('//', 1e9)), 'LZ_LIMIT'],
  ['two archives', Buffer.concat([archiveOf(member('a', 'x')), archiveOf(member('b', 'x'))]), 'LZ_TRAILING_DATA'],
  ['a Debian package with no data', archiveOf(...DEBIAN), 'LZ_TRUNCATED'],
])('reads %s', async (_, archive, outcome) => {
  expect(await outcomeOf(archive)).toEqual(outcome);
});

it('fails wherever a Debian package is truncated after its first member', async () => {
  const whole = archiveOf(...DEBIAN, member('data.tar.xz', 'data'));
  for (let length = 9; length < whole.length; length++)
    expect(await outcomeOf(whole.subarray(0, length))).toBe('LZ_TRUNCATED');
});

it('applies its filter, limit and encoding', async () => {
  const archive = archiveOf(member('\x80', 'one'), member('b', 'two'));
  expect(await outcomeOf(archive, { maxOutputLength: 5 })).toBe('LZ_LIMIT');
  expect(
    await outcomeOf(archive, { maxOutputLength: 3, encoding: 'cp866', filter: ({ name }) => name !== 'b' }),
  ).toEqual([['А', 'one']]);
});
