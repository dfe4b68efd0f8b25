import { LzError } from '@lz/core';
import { errorWith, overlay, refuseStrayOptions } from '@lz/core/internal';
import { expect, it } from 'vitest';

it.each([
  'maxOutputLenght',
  'maxoutputlength',
  'MAX_OUTPUT_LENGTH',
  'maxOuputLength',
  'maxOutput',
  'maxOutputBytes',
  'maxSize',
  'maxUncompressedSize',
  'limit',
  'outputLimit',
  'maxOuputSize',
  'windowLogMax',
  'maxWindow',
  'maxWidnowSize',
  'outputlength',
])('refuses %s, also where it is inherited or under an overlay', (option) => {
  const own = { [option]: 1 };
  for (const options of [own, Object.create(own), overlay(own, { level: 1 })])
    expect(() => refuseStrayOptions(options)).toThrow(expect.objectContaining({ name: 'TypeError', option }));
});

it('lets the options of other calls and libraries through', () => {
  const names =
    'maxOutputLength inputLength maxBits maxMatchLength maxEntries maxMemory window windowBits windowSize memLevel chunkSize passes';
  const options = Object.fromEntries(names.split(' ').map((name) => [name, 1]));
  expect(() => refuseStrayOptions({ ...options, password: undefined, encrypt: false })).not.toThrow();
});

it("names an error's entry and option once, however often it is passed on", () => {
  const error = errorWith(new LzError('LZ_LIMIT', 'too long', 1, { limit: 'size' }), { entry: 'a' });
  expect(errorWith(error, { offset: 2 })).toMatchObject({
    message: 'a: too long (size)',
    entry: 'a',
    limit: 'size',
    offset: 2,
  });
});
