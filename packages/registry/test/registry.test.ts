import { METHODS, detect, findMethod, loadMethod, methodOfFileName } from '@lz/registry';
import { text, utf8 } from '@lz/testkit';
import { expect, it } from 'vitest';

it.each(METHODS)('has the facts of $name as its codec has them', async ({ name, extension, magic }) => {
  const codec = await loadMethod(name);
  expect(codec.info).toMatchObject({ name, extension, magic });
  if (magic.length > 0 || name === 'zlib') expect(detect(codec.compress(text(100)))?.name).toBe(name);
});

it('detects nothing in text or in no bytes', () => {
  expect([detect(utf8('some text')), detect(utf8(''))]).toEqual([undefined, undefined]);
});

it('lists the methods when a name is unknown', () => {
  expect(() => findMethod('zap')).toThrow(/gzip, .*not 'zap'/);
});

it('knows the original name of a file', () => {
  const names = ['a.txt.gz', 'A.GZ', 'a.tgz', '.gz', 'a.txt'].map((name) => methodOfFileName(name)?.originalName);
  expect(names).toEqual(['a.txt', 'A', 'a.tar', undefined, undefined]);
});
