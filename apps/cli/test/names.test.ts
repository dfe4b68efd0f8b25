/** Names, paths, times and modes, as the system and other archivers have them. */
import { statSync } from 'node:fs';
import { cab } from '@lz/cab';
import { available, handMadeCab, handMadeZip } from '@lz/testkit';
import { zip } from '@lz/zip';
import { expect, it } from 'vitest';
import { folderWith } from './run.js';

const OK = { status: 0, err: '' };

/** Makes every entry one from DOS, with these attributes. */
function fromDos(entries, attributes = 0) {
  const archive = Buffer.from(zip(entries));
  for (let at = 0; (at = archive.indexOf('PK\x01\x02', at + 1)) > 0;)
    archive.fill(0, at + 5, at + 6)[at + 38] = attributes;
  return archive;
}

const ODD_TREE = `mkdir -p in/$'\\xff\\xc3 d'/z: in/x && (cd in && for name in 'b\\..\\s' 'C:' - stdin $'\\xff\\xc3 d/z:/\\xed\\xb2\\x80é'; do echo "$name" > "./$name"; done)`;

it.runIf(available('zip'))('keeps any Unix name through archive and extract', async () => {
  const folder = folderWith();
  expect(folder.shell(`${ODD_TREE} && ln -s $'x/../\\xff\\xc3 d' in/$'\\xe9'`)).toMatchObject(OK);
  expect(await folder.lz('archive ../ours.zip .', undefined, { cwd: 'in' })).toMatchObject(OK);
  const lines = [
    // Info-ZIP takes a file named - for its standard input.
    'cd in && zip -qry ../theirs.zip . -x ./-',
    "$LZ extract ours.zip -C $'\\xfe' && diff -r --no-dereference in $'\\xfe'",
    'lz extract theirs.zip -C theirs',
    'diff -r --no-dereference -x - in theirs',
    "$LZ extract ours.zip -C one $'\\xff\\xc3 d'",
    'lz list ours.zip',
  ];
  expect(await folder.steps(...lines)).toMatchObject({ ...OK, out: expect.stringContaining('\\xff\\xc3 d/z:/') });
});

it('keeps any Unix name through -r', async () => {
  const { lz, shell } = folderWith();
  const results = [
    shell(`${ODD_TREE} && cp -r in copy`),
    await lz('compress -r --rm .', undefined, { cwd: 'in' }),
    shell('test ! -e in/-'),
    await lz('decompress -r --rm .', undefined, { cwd: 'in' }),
    shell('diff -r in copy'),
  ];
  for (const result of results) expect(result).toMatchObject({ ...OK, out: '' });
});

it('resolves .. after a link as the system does', async () => {
  const folder = folderWith({ 'far/in/keep': '', 'far/d/f': 'far', 'd/f': 'near' });
  const lines = [
    'ln -s far/in link',
    'lz compress -r --rm link/../d',
    'lz decompress link/../d/f.gz',
    'lz archive a.zip link/../d',
    'lz extract a.zip -C link/../out',
  ];
  expect(await folder.steps(...lines)).toMatchObject(OK);
  expect([`${folder.read('far/out/d/f')}`, `${folder.read('d/f')}`]).toEqual(['far', 'near']);
});

it('drops drives and refuses climbing backslashes from DOS, and keeps them out of cabinets', async () => {
  const entries = ['C:drive', '..\\evil', '\\root', 'a\\good'].map((name) => ({ name, data: 'x', host: 0 }));
  const folder = folderWith({
    'a.zip': handMadeZip(entries),
    'a.cab': handMadeCab(entries),
    'in/a\\b': '',
    'in/good': '',
  });
  for (const name of ['a.zip', 'a.cab']) {
    const { status, err } = await folder.lz(`extract ${name} -f -C out/deep`);
    expect([status, err.match(/refused|warning/g)]).toEqual([1, ['warning', 'refused']]);
  }
  expect(folder.names().filter((name) => /evil|drive|root|^out.*good/.test(name))).toEqual([
    'out/deep/a/good',
    'out/deep/drive',
    'out/deep/root',
  ]);
  expect(await folder.lz('archive b.cab in')).toMatchObject({
    status: 1,
    err: expect.stringContaining('a\\b: left out'),
  });
});

it('lets a link climb only out of real folders', async () => {
  const links = { good: 'd/../f', 'd/up': '..', sly: 'd/up/..', early: 'later/../f', later: '.' };
  const entries = Object.entries(links).map(([name, data]) => ({ name, data, type: 'link' }));
  const { err } = await folderWith({ 'a.zip': zip(entries) }).lz('extract a.zip -C out');
  expect(err.match(/\w+(?=: refused)/g)).toEqual(['sly', 'early']);
});

it('knows code pages by their usual names', async () => {
  const folder = folderWith({ 'a.zip': fromDos([{ name: 'a', nameBytes: Uint8Array.of(0x8c, 0x63) }]) });
  const names = [];
  for (const label of ['CP949', 'macroman', 'x-mac-cyrillic'])
    names.push(JSON.parse((await folder.lz(`list --json --encoding ${label} a.zip`)).out)[0].entry);
  expect([names, (await folder.lz('extract --encoding cp1 a.zip')).status]).toEqual([['똠', 'åc', 'Мc'], 2]);
});

it('takes the modes that DOS does not have from the umask', () => {
  const folder = folderWith({
    'a.zip': fromDos({ locked: '' }, 1),
    'a.cab': cab([{ name: 'plain' }, { name: 'program', mode: 0o700 }]),
    'b.zip': zip([{ name: 'own', mode: 0o604 }]),
  });
  expect(folder.shell('umask 007; for name in a.zip a.cab b.zip; do $LZ extract $name; done')).toMatchObject(OK);
  const modes = ['locked', 'plain', 'program', 'own'].map((name) => statSync(folder.path(name)).mode & 0o777);
  expect(modes).toEqual([0o440, 0o660, 0o770, process.getuid() === 0 ? 0o604 : 0o600]);
});

it.runIf(available('cabextract', 'python3'))('writes and reads local clock times in summer and winter', async () => {
  const { lz, shell } = folderWith();
  const TZ = 'America/Denver';
  expect(shell(`export TZ=${TZ}; touch -d '2022-01-05 01:02:04' w; touch -d '2022-03-13 03:30' s`)).toMatchObject(OK);
  for (const words of ['archive a.cab w s', 'archive a.zip w s', 'extract a.cab -C ours'])
    expect(await lz(words, undefined, { env: { TZ } })).toMatchObject({ ...OK, out: '' });
  const script = `export TZ=${TZ}; cabextract -q -d theirs a.cab &&
    stat -c %.19y {theirs,ours}/{w,s} && python3 -m zipfile -l a.zip | grep -o '2022.\\{15\\}'`;
  expect(shell(script)).toMatchObject({
    ...OK,
    out: '2022-01-05 01:02:04\n2022-03-13 03:30:00\n'.repeat(3),
  });
});
