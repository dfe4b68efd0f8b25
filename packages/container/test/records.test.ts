import { RecordReader } from '@lz/container/internal';
import { expect, it } from 'vitest';

it('reads little-endian fields in order, without sign', () => {
  const record = new RecordReader(
    Buffer.from('00 ff 0180 020000f0 0300000001000000 ffffffffffffffff'.replaceAll(' ', ''), 'hex'),
    1,
  );
  expect([record.u8(), record.u16(), record.u32(), record.u64(), record.bigU64(), record.left]).toEqual([
    0xff,
    0x8001,
    0xf0000002,
    2 ** 32 + 3,
    2n ** 64n - 1n,
    0,
  ]);
});

it('gives views and copies, and zeros past the end', () => {
  const bytes = Uint8Array.of(1, 2, 3, 4, 5);
  const record = new RecordReader(bytes);
  const [view, copy] = [record.view(2), record.copy(2)];
  bytes.fill(9);
  expect([...view, ...copy]).toEqual([9, 9, 3, 4]);
  expect([record.u16(), record.u8(), record.view(3).length, record.left]).toEqual([9, 0, 0, -5]);
});
