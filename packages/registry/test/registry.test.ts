import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { METHODS, detect, findMethod, loadMethod, methodOfFileName } from '@lz/registry';
import { runTool, scratchFolder, text, utf8 } from '@lz/testkit';
import { expect, it } from 'vitest';

it.each(METHODS)(
  'has the facts of $name as its codec has them',
  async ({ name, extension, magic, recognizes, framed }) => {
    const codec = await loadMethod(name);
    expect(codec.info).toMatchObject({ name, extension, magic });
    expect('encodeBlock' in codec).toBe(framed ?? false);
    if (magic.length > 0 || recognizes) expect(detect(codec.compress(text(100)))?.name).toBe(name);
  },
);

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

it('has no name twice, and no magic that starts another', () => {
  expect(new Set(METHODS.map(({ name }) => name)).size).toBe(METHODS.length);
  const magics = [...new Set(METHODS.map(({ magic }) => Buffer.from(magic).toString('hex')))].filter(Boolean);
  expect(magics.filter((magic) => magics.some((other) => other !== magic && other.startsWith(magic)))).toEqual([]);
});

it('loads no codec until it is asked for one', () => {
  const hooks = join(scratchFolder(), 'hooks.mjs');
  writeFileSync(
    hooks,
    `import { writeSync } from 'node:fs';
     export const load = (url, context, next) => (writeSync(1, url + '\\n'), next(url, context));`,
  );
  const script = `
    (await import('node:module')).register(${JSON.stringify(hooks)}, 'file:///');
    const { detect } = await import('${new URL('../dist/index.js', import.meta.url)}');
    detect(Uint8Array.of(0x78, 0x9c));`;
  const loaded = Buffer.from(runTool(process.execPath, ['--input-type=module', '-e', script])).toString();
  const ofCodecs = loaded.match(/(?<=packages\/)(?!core|async|container|frame|kernel|registry).*/g);
  expect(ofCodecs).toContain('deflate/dist/node/facts.js');
  expect(ofCodecs.filter((path) => !path.endsWith('/facts.js'))).toEqual([]);
});

it.each([
  ['xz', [0xfd, 0x37, 0x7a, 0x58, 0x5a, 0]],
  ['lzma', [0x5d, 0, 0, 0x80, 0, 255, 255, 255, 255, 255, 255, 255, 255, 0]],
  [undefined, Array(32).fill(0)],
  ['zstd', [0x27, 0xb5, 0x2f, 0xfd]],
  ['zstd', [0x50, 0x2a, 0x4d, 0x18, 4, 0, 0, 0, 1, 2, 3, 4, 0x28, 0xb5, 0x2f, 0xfd]],
  ['zstd', [0x5e, 0x2a, 0x4d, 0x18, 99, 0, 0, 0, 1, 2, 3, 4]],
  ['lz4', [0x50, 0x2a, 0x4d, 0x18, 0, 0, 0, 0, 4, 0x22, 0x4d, 0x18]],
  ['lz4', [2, 0x21, 0x4c, 0x18]],
])('detects %s from %j', (name, head) => expect(detect(Uint8Array.from(head))?.name).toBe(name));
