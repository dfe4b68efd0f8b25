import { extract } from '@lz/archive/node';
import { excluderOf } from '@lz/archive/internal/node';
import { tar } from '@lz/tar';
import { available, check, runTool, scratchFolder } from '@lz/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { text } from './folders.js';

const matches = (pattern, name) => excluderOf([pattern])(name.split('/').filter(Boolean), name.endsWith('/'));

it.each([
  ['*.map', ['a.map', 'd/.map', 'a.map/under'], ['a.maps', 'amap']],
  ['./*.map', ['a.map'], ['d/a.map']],
  ['src/**/test', ['src/test', 'src/a/b/test/c'], ['a/src/test', 'src/atest']],
  ['src/**', ['src', 'src/a/b'], ['srcs']],
  ['a**b', ['ab', 'axb'], ['a/b']],
  ['*.{js,{c,s}ss}', ['a.js', 'a.sss'], ['a.ss', 'a.{js']],
  ['{a/b,c}', ['a/b', 'd/c'], ['d/a/b']],
  ['f{08..11}', ['f08', 'f10'], ['f8', 'f12']],
  ['{a,q}+b', ['a+b'], ['aab']],
  ['a{b*', ['a{b.x'], ['ab']],
  ['{a}', ['{a}'], ['a']],
  ['*/[id].js', ['p/i.js', 'p/[id].js'], ['p/id.js']],
  ['\\[id].js', ['[id].js'], ['i.js']],
  ['[[]id].js', ['[id].js'], ['i.js']],
  ['[!!]', ['a'], ['!']],
  ['a[]', ['a[]'], ['a']],
  ['?', ['😀', '\n'], ['ab']],
  ['d/sub/../.env', ['d/.env'], ['d/sub/.env']],
  ['s/*/', ['s/d/', 's/d/f'], ['s/f']],
  ['build/', ['a/build/', 'build/f'], ['build']],
  ['!(a|b)', ['!(a|b)'], ['c']],
])('%s matches %j, and not %j', (pattern, yes, no) => {
  expect([...yes, ...no].filter((name) => matches(pattern, name))).toEqual(yes);
});

it.runIf(available('bash'))('matches a name as bash does', () => {
  const tokens = ['a', 'b', '-', '+', '*', '?', '\\*', '[ab]', '[!a]', '[^b-z]', '[]a]', '[a-]', '[[:digit:]b]', ']'];
  const pattern = fc.array(fc.constantFrom(...tokens), { minLength: 1, maxLength: 4 }).map((parts) => parts.join(''));
  const names = fc.array(fc.string({ unit: fc.constantFrom(...'aab-+*]1'), minLength: 1, maxLength: 4 }), {
    minLength: 40,
    maxLength: 40,
  });
  const script = 'p=$1; shift; for name; do [[ $name == $p || $name == "$p" ]] && echo "$name"; done; true';
  check(
    fc.property(pattern, names, (glob, list) => {
      const ours = list.filter((name) => matches(glob, name)).map((name) => `${name}\n`);
      expect(ours.join('')).toBe(text(runTool('bash', ['-c', script, '-', glob, ...list])));
    }),
    150,
  );
});

it('ends on the longest and deepest names, whatever the pattern', () => {
  expect(matches('*-*-*-*-*-*.map', '-'.repeat(32_000))).toBe(false);
  expect(matches('**/a/**/a/**/a/**/a/**/*.map', 'a/'.repeat(2000))).toBe(false);
  expect(() => matches('{a,b}'.repeat(30), 'a')).toThrow(RangeError);
});

it('selects thousands of names with brackets', async () => {
  const names = Array.from({ length: 3000 }, (_, index) => `music/[live] ${index} [mix].mp3`);
  const options = { include: names, exclude: names.slice(1) };
  expect((await extract(tar(names.map((name) => ({ name }))), scratchFolder(), options)).entries).toBe(1);
});
