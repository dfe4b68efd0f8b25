import { transformSync } from 'esbuild';
import { expect, it } from 'vitest';
import { withBindingsCaptured } from '../build/capture.js';

const captured = (code) => withBindingsCaptured(code).toString();
const resultOf = (code) => new Function(`'use strict'; ${code}\nreturn result;`)();
const capturesIn = (code) =>
  Object.fromEntries(
    [...code.matchAll(/var (\w+) = \/\* @__PURE__ \*\/ \(function \((.*)\)/g)].map(([, ...pair]) => pair),
  );

it.each([
  [
    'a table and a helper',
    `var TABLE = [1, 2, 3];
    var at = (index) => TABLE[index];
    var Summer = class { sum() { let sum = 0; for (let index = 0; index < 3; index++) sum += at(index); return sum; } };
    function cold() { return new Summer().sum(); }
    var result = [cold(), at.name, Summer.name];`,
    { at: 'TABLE', Summer: 'at' },
  ],
  [
    'functions that are used before they are declared',
    `var BASE = [8];
    var result = first();
    function first() { return second() >> 1; }
    function second() { return BASE[0]; }`,
    { second: 'BASE', first: 'second' },
  ],
  [
    'functions that call each other',
    `function even(count) { return count ? odd(count - 1) | 0 : 1; }
    function odd(count) { return count ? even(count - 1) | 0 : 0; }
    var result = [even(4), odd(4), even.name];`,
    { even: 'odd' },
  ],
  [
    'nothing that gets its value later',
    `var early = { read };
    var LATE = [5];
    function read() { return LATE[0]; }
    var result = early.read();`,
    {},
  ],
  [
    'nothing that is assigned',
    `var one = 1, two = 1, three = 1, four = 1, fixed = 1;
    function read() { return one + two + three + four + fixed | 0; }
    one = 2; two++; [three] = [4]; for (four of [8]);
    var result = read();`,
    { read: 'fixed' },
  ],
])('captures %s', (_, source, captures) => {
  const code = captured(source);
  expect(capturesIn(code)).toEqual(captures);
  expect(resultOf(code)).toEqual(resultOf(source));
});

it('captures named imports, and lets a bundler drop what is not used', () => {
  const code = captured(`import { peek } from 'bits';
    import * as all from 'all';
    function unused() { return peek() & 111; }
    function used() { return peek(all.one) & 222; }
    export { used };`);
  expect(capturesIn(code)).toEqual({ unused: 'peek', used: 'peek' });
  const shaken = transformSync(code, { format: 'esm', treeShaking: true, minify: true }).code;
  expect(shaken.match(/111|222/g)).toEqual(['222']);
});
