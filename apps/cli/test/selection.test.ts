/** What is the same for every archive format: patterns, stripping, `-c`, and reproducible output. */
import { tar } from '@lz/tar';
import { available, handMadeTar } from '@lz/testkit';
import { zip } from '@lz/zip';
import { expect, it } from 'vitest';
import { folderWith } from './run.js';

const OK = { status: 0, err: '' };

const NAMES = ['top/a.js', 'top/.b.js', 'top/b.o', 'top/lib/c.js', 'top/lib/d.txt', 'top/lib/cache/e', 'top/cache/f'];
const tree = () => Object.fromEntries(NAMES.map((name) => [name, `${name} `]));

it.each(['tar.gz', 'zip', 'cab'])('picks and strips the entries of a.%s', async (extension) => {
  const lines = [
    `lz archive a.${extension} --exclude *.o top --exclude top/cache`,
    `lz extract a.${extension} -c --exclude cache`,
    `lz extract a.${extension} *.js top/*/cache --exclude a.js --strip-components 1 -C out`,
    'echo; cd out && find . -type f | LC_ALL=C sort | xargs',
  ];
  expect(await folderWith(tree()).steps(...lines)).toMatchObject({
    ...OK,
    out: 'top/.b.js top/a.js top/lib/c.js top/lib/d.txt \n./.b.js ./lib/c.js ./lib/cache/e\n',
  });
});

it('takes a name that looks like a pattern for itself, and names a pattern that matches nothing', async () => {
  const folder = folderWith({ 'a.zip': zip({ 'a[1]': 'itself', a1: 'other' }), 'a.tar': tar({ './a[x': 'open' }) });
  expect([(await folder.lz('extract -c a.zip a[1]')).out, (await folder.lz('extract -c a.tar a[x')).out]).toEqual([
    'itself',
    'open',
  ]);
  expect(await folder.lz('extract -c a.tar *.no')).toMatchObject({
    status: 1,
    err: 'lz: a.tar: *.no: is not in the archive\n',
  });
});

it('takes round brackets as they are, and says when a name has served as a pattern too', async () => {
  const folder = folderWith({ 'in/r (1)': '', 'in/r 1': '', 'a.tar': tar({ a1: 'other', 'a[1]': 'itself', a11: '' }) });
  let listed = '';
  for (const words of [
    ['r (1)', '.'],
    ['../in/r 1', '../in'],
  ]) {
    const archive = (await folder.lz(['archive', '-', '--exclude', ...words], undefined, { cwd: 'in' })).stdout;
    listed += (await folder.lz('list', archive)).out;
  }
  expect(listed.match(/r .?1.*/g)).toEqual(['r 1', 'r (1)']);
  expect(await folder.lz('extract -c a.tar a[1]')).toMatchObject({
    status: 1,
    err: expect.stringContaining('as a pattern'),
  });
});

it('strips the targets of hard links too, names what loses its name, and lets no name climb', async () => {
  const entries = [{ name: './d/f', data: 'f' }, { name: './d/h', type: 'hardlink', data: './d/f' }, { name: './top' }];
  const folder = folderWith({ 'a.tar': handMadeTar([...entries, { name: '../../up' }]) });
  const { err } = await folder.lz('extract a.tar --strip-components 2');
  expect([folder.names(), err]).toEqual([['a.tar', 'f', 'h'], expect.stringMatching(/top: warning.*\n.*up: refused/)]);
  expect(await folder.lz('extract -c a.tar d/h')).toMatchObject({
    status: 1,
    err: expect.stringContaining('link to ./d/f'),
  });
});

it.each(['tgz', 'zip', 'cab'])(
  'writes the same a.%s at any time and in any zone, with SOURCE_DATE_EPOCH',
  async (extension) => {
    const { lz, shell } = folderWith(tree());
    const inZone = (TZ) => ({ env: { TZ, SOURCE_DATE_EPOCH: '1000000000' } });
    const results = [
      shell('touch -d @999999998 top/a.js'),
      await lz(`archive 1.${extension} top`, undefined, inZone('Asia/Tokyo')),
      shell('touch -d 2030-01-01 top top/b.o'),
      await lz(`archive 2.${extension} top`, undefined, inZone('UTC')),
      await lz(`extract 1.${extension} -C out`, undefined, inZone('UTC')),
    ];
    for (const result of results) expect(result).toMatchObject({ ...OK, out: '' });
    expect(shell('cmp 1.* 2.* && stat -c %Y out/top/{a.js,b.o}')).toMatchObject({
      ...OK,
      out: '999999998\n1000000000\n',
    });
  },
);

it('leaves its own output out of an archive', async () => {
  const result = await folderWith({ f: '' }).steps('lz archive a.tar .', '$LZ archive - . > b', 'lz list a.tar b');
  expect(result).toMatchObject(OK);
  expect(result.out.match(/\S*: .*/g)).toEqual(['a.tar: f', 'b: a.tar', 'b: f']);
});

it.runIf(available('script'))('shows a bar on a terminal while a tar comes in', () => {
  const folder = folderWith({ 'a.tar': tar({ a: new Uint8Array(200_000) }) });
  const slowly = '(head -c 999 a.tar; sleep 1; tail -c +1000 a.tar) | $LZ extract -';
  expect(folder.shell(`script -qec '${slowly}' /dev/null`)).toMatchObject({
    ...OK,
    out: expect.stringContaining('MB/s'),
  });
});
