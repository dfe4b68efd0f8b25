/** The build's changes to a source must leave its meaning as it is. */
import { join } from 'node:path';
import { scratchFolder } from '@lz/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { transformSource } from '../build/transform.js';

const transformed = (source, others = {}) =>
  transformSource(join(scratchFolder({ ...others, 'source.ts': source }), 'source.ts')).toString();

const resultOf = (code) => new Function(`'use strict'; ${code}\nreturn result;`)();

it('inlines constants, also from other files, and leaves names that are not uses of them', () => {
  const source =
    "import { BITS } from './a.js'; const MASK = (1 << BITS) - 1; f(-MASK, x.MASK, { MASK }); const { MASK: a } = x;";
  expect(transformed(source, { 'a.ts': 'export const BITS = 4 as number;' })).toContain(
    'const MASK = 15; f(-(15), x.MASK, { MASK }); const { MASK: a } = x;',
  );
});

it('folds every operator on numbers to the value that JavaScript gives', () => {
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom('0', '1', '2.5', '7', '31', '0x80000000', '1e21'),
      fc.tuple(fc.constantFrom('+', '-', '~'), tie('expression')).map((parts) => `(${parts.join(' ')})`),
      fc
        .tuple(tie('expression'), fc.constantFrom(...'+ - * / % ** << >> >>> | & ^'.split(' ')), tie('expression'))
        .map((parts) => `(${parts.join(' ')})`),
    ),
  }));
  const property = fc.property(expression, (text) => {
    const source = `const VALUE = ${text}; const result = VALUE;`;
    const code = transformed(source);
    expect(code).toMatch(/^const VALUE = [\w.+-]+; const result = \([\w.+-]+\);$/);
    expect(resultOf(code)).toBe(resultOf(source));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it.each([
  'function f() { const SIZE = g(); return SIZE; }',
  'function f(SIZE) { return SIZE; }',
  'function f(box) { const { SIZE } = box; return SIZE; }',
  'function f() { class SIZE {} return SIZE; }',
  'try {} catch (SIZE) { f(SIZE); }',
  'enum Sizes { SIZE = 1, MORE = SIZE + 1 }',
])('refuses to hide a constant in %s', (source) => {
  expect(() => transformed(`${source}\nconst SIZE = 4;`)).toThrow(/:1: a variable may not have the name/);
});

it.each(['export let count = 0;', 'let count = 0; export { count as total };'])('refuses %s', (source) => {
  expect(() => transformed(source)).toThrow('only a const can be exported');
});

const INLINE = '\n// @inline\nconst';
const ADD = `const STEP = 2; let sum = 0; ${INLINE} add = (count) => { sum += count * STEP; };`;

it.each([
  [
    'calls another',
    `${INLINE} twice = (value) => { add(value); add(value); }; if (sum) add(9); else twice(++sum); const result = sum;`,
  ],
  [
    'assigns to a parameter that is named like its argument',
    `${INLINE} drain = (left) => { while (left > 0) add(left--); }; let left = 3; drain(left); const result = [sum, left];`,
  ],
  [
    'assigns to another parameter',
    `${INLINE} drain = (left) => { for (; left > 0; left -= 1) add(left); }; drain(3); const result = sum;`,
  ],
  [
    "has arguments with each other's names",
    `${INLINE} put = (low, high) => { sum = low + 10 * high; }; const low = 1, high = 2; put(high, low + 2); const result = sum;`,
  ],
  [
    'has an argument that the next one changes',
    `${INLINE} put = (low, high) => { sum = low + 10 * high; }; let low = 1; put(low, ++low); const result = sum;`,
  ],
  [
    'has a variable that is named like an argument',
    `${INLINE} put = (value) => { const half = value / 2; add(half); }; const half = 8; put(half); const result = sum;`,
  ],
  [
    'changes its argument in another way',
    `const bump = () => count++; ${INLINE} put = (count) => { bump(); add(count); }; let count = 1; put(count); const result = [sum, count];`,
  ],
  ['has a last line with a comment', `${INLINE} put = () => {\n sum++; // more\n}; put(); const result = sum;`],
])('keeps the meaning of an inline function that %s', (_, body) => {
  const code = transformed(ADD + body);
  expect(code).not.toMatch(/add|twice|drain|put/);
  expect(resultOf(code)).toEqual(resultOf(ADD + body));
});

it.each([
  ['const result = add(1);', /as a statement/],
  ['add(add(1));', /as a statement/],
  ['const box = { put() { add(1); } };', /in the function that declares it/],
  ['\n// @inline\nfunction put() {}', /must be a const/],
  ['add();', /all of its arguments/],
  ['add(...list);', /all of its arguments/],
  ['for (const { sum } of list) add(1);', /another variable named sum/],
  [`${INLINE} outer = (sum) => { add(1); };`, /another variable named sum/],
  [`${INLINE} outer = () => { add(1); }; { let sum; outer(); }`, /another variable named sum/],
  [`${INLINE} stop = () => { return; };`, /must not contain return/],
  [`${INLINE} put = (value = 1) => {};`, /plain names/],
])('refuses to inline %j', (body, message) => expect(() => transformed(ADD + body)).toThrow(message));
