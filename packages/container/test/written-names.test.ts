import { WrittenNames } from '@lz/container/internal';
import { expect, it } from 'vitest';

function addAll(...inputs) {
  const names = new WrittenNames();
  return inputs.map((input) => names.add(input));
}

it.each([
  [{ name: 'a\ud800' }, { name: 'a\udc01' }],
  [{ name: 'a\ud800' }, { name: 'a\ufffd' }],
  [{ name: 'a\ud800' }, { name: 'b', nameBytes: Uint8Array.of(0x61, 0xef, 0xbf, 0xbd) }],
])('refuses %j and %j, which are written as the same bytes', (...inputs) => {
  expect(() => addAll(...inputs)).toThrow('must not come twice');
});

it('takes names that only look alike in UTF-16', () => {
  const bytes = Uint8Array.of(0x61, 0xe9);
  expect(addAll({ name: 'a😀' }, { name: 'a😁' }, { name: 'a\udce9' }, { name: 'b', nameBytes: bytes })).toHaveLength(
    4,
  );
});
