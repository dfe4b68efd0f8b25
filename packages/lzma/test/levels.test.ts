import * as xz from '@lz/lzma/xz';
import { expectBytes, seededRandom, utf8 } from '@lz/testkit';
import { expect, it } from 'vitest';

it.each([4, 5])('gives no more bytes at level %i than at level 3 on markup with long repeats', (level) => {
  const random = seededRandom(1);
  const field = (name: string): string => `    <${name} use="required">${random(30)}</${name}>\n`;
  const rows = Array.from({ length: 400 }, () => ['colour', 'size', 'shape', 'weight'].map(field).join(''));
  const data = utf8(rows.join('  </row>\n  <row>\n'));
  const packed = xz.compress(data, { level });
  expectBytes(xz.decompress(packed), data);
  expect(packed.length).toBeLessThanOrEqual(xz.compress(data, { level: 3 }).length);
});
