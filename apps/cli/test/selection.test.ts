/** What is the same for every archive format: patterns, stripping, `-c`, and reproducible output. */
import { tar } from '@lz/tar';
import { available, handMadeTar } from '@lz/testkit';
import { zip } from '@lz/zip';
import { expect, it } from 'vitest';
import { folderWith } from './run.js';

const OK = { status: 0, err: '' };

const NAMES = ['top/a.js', 'top/.b.js', 'top/b.o', 'top/lib/c.js', 'top/lib/d.txt', 'top/lib/cache/e', 'top/cache/f'];
const tree = () => Object.fromEntries(NAMES.map((name) => [name, `${name} `]));

it.each(['tar.gz', 'zip', 'cab'])('picks and strips the entries of a.%s', (extension) => {
  const script = `set -e; $LZ archive a.${extension} --exclude '*.o' top --exclude top/cache
    $LZ extract a.${extension} -c --exclude cache; echo
    $LZ extract a.${extension} '*.js' 'top/*/cache' --exclude a.js --strip-components 1 -C out; cd out; find . -type f | LC_ALL=C sort | xargs`;
  expect(folderWith(tree()).shell(script)).toMatchObject({
    ...OK,
    out: 'top/.b.js top/a.js top/lib/c.js top/lib/d.txt \n./.b.js ./lib/c.js ./lib/cache/e\n',
  });
});

it('takes a name that looks like a pattern for itself, and names a pattern that matches nothing', () => {
  const folder = folderWith({ 'a.zip': zip({ 'a[1]': 'itself', a1: 'other' }), 'a.tar': tar({ './a[x': 'open' }) });
  expect([folder.lz('extract -c a.zip a[1]').out, folder.lz('extract -c a.tar a[x').out]).toEqual(['itself', 'open']);
  expect(folder.lz('extract -c a.tar *.no')).toMatchObject({ status: 1, err: 'lz: *.no: is not in the archive\n' });
});

it('takes round brackets as they are, and says when a name has served as a pattern too', () => {
  const folder = folderWith({ 'in/r (1)': '', 'in/r 1': '', 'a.tar': tar({ a1: 'other', 'a[1]': 'itself', a11: '' }) });
  const script = `cd in; $LZ archive - --exclude 'r (1)' . | $LZ list; $LZ archive - --exclude '../in/r 1' ../in | $LZ list`;
  expect(folder.shell(script).out.match(/r .?1.*/g)).toEqual(['r 1', 'r (1)']);
  expect(folder.lz('extract -c a.tar a[1]')).toMatchObject({ status: 1, err: expect.stringContaining('as a pattern') });
});

it('strips the targets of hard links too, names what loses its name, and lets no name climb', () => {
  const entries = [{ name: './d/f', data: 'f' }, { name: './d/h', type: 'hardlink', data: './d/f' }, { name: './top' }];
  const folder = folderWith({ 'a.tar': handMadeTar([...entries, { name: '../../up' }]) });
  const { err } = folder.lz('extract a.tar --strip-components 2');
  expect([folder.names(), err]).toEqual([['a.tar', 'f', 'h'], expect.stringMatching(/top: warning.*\n.*up: refused/)]);
  expect(folder.lz('extract -c a.tar d/h')).toMatchObject({
    status: 1,
    err: expect.stringContaining('link to ./d/f'),
  });
});

it.each(['tgz', 'zip', 'cab'])(
  'writes the same a.%s at any time and in any zone, with SOURCE_DATE_EPOCH',
  (extension) => {
    const script = `set -e; export SOURCE_DATE_EPOCH=1000000000; touch -d @999999998 top/a.js
    TZ=Asia/Tokyo $LZ archive 1.${extension} top; touch -d 2030-01-01 top top/b.o; TZ=UTC $LZ archive 2.${extension} top
    cmp 1.* 2.*; TZ=UTC $LZ extract 1.* -C out; stat -c %Y out/top/{a.js,b.o}`;
    expect(folderWith(tree()).shell(script)).toMatchObject({ ...OK, out: '999999998\n1000000000\n' });
  },
);

it('leaves its own output out of an archive', () => {
  const script = '$LZ archive a.tar . && $LZ archive - . > b && $LZ list a.tar b | grep -o "[^ ]*: .*"';
  expect(folderWith({ f: '' }).shell(script)).toMatchObject({ ...OK, out: 'a.tar: f\nb: a.tar\nb: f\n' });
});

it.runIf(available('script'))('shows a bar on a terminal while a tar comes in', () => {
  const folder = folderWith({ 'a.tar': tar({ a: new Uint8Array(200_000) }) });
  const slowly = '(head -c 999 a.tar; sleep 1; tail -c +1000 a.tar) | $LZ extract -';
  expect(folder.shell(`script -qec '${slowly}' /dev/null`)).toMatchObject({
    ...OK,
    out: expect.stringContaining('MB/s'),
  });
});
