import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CODEC_SPECIFIERS, linkedProject } from '../src/probe.js';
import { typeErrors } from '../src/typecheck.js';

it('has results that Blob, fetch and pipeThrough take with no cast', { tags: ['costly'] }, () => {
  const source = CODEC_SPECIFIERS.map(
    (specifier, index) => `
      import * as codec${index} from '${specifier}';
      new Blob([codec${index}.decompress(new ArrayBuffer(1))]).stream().pipeThrough(codec${index}.compressStream());
      void fetch('/', { body: codec${index}.compress('text') });
      // @ts-expect-error
      codec${index}.compress(1);`,
  );
  const file = join(linkedProject(), 'use.ts');
  writeFileSync(file, source.join(''));
  expect(typeErrors([file])).toBe('');
});

it('still compiles a program that names the types of the first release', () => {
  const file = join(linkedProject(), 'old.ts');
  writeFileSync(
    file,
    `import * as bzip2 from '@lz/bzip2';
    import { scanBlocks } from '@lz/bzip2/blocks';
    import { cab, cabChunks, cabStream, openCab, type CabEntry, type CabInput } from '@lz/cab';
    import { defineStream, toBytes, type Codec, type LzErrorCode } from '@lz/core';
    import type { ArchiveReader, StreamedData } from '@lz/core/archive';
    import * as lzx from '@lz/lzx/raw';
    import { openZip, unzip, zip, zipChunks, type ZipInput, type ZipReadOptions } from '@lz/zip';

    const options: ZipReadOptions = { codecs: [bzip2], encoding: 'cp850' };
    const codecs: readonly Codec[] | undefined = options.codecs;
    const reader = await openZip(zip({ a: 'a' }, options), options);
    const all: Uint8Array[] = await Promise.all(reader.entries.map(reader.read));
    unzip(all[0], options);
    declare const inputs: AsyncIterable<ZipInput<StreamedData> & CabInput<StreamedData>>;
    void [zipChunks(inputs, { codecs }), cabChunks(inputs), cabStream(inputs)];
    const cabinet: ArchiveReader<CabEntry> = await openCab(cab({ a: 'a' }), { encoding: 'cp850' });
    void [cabinet.entries.map(cabinet.chunks), cabinet.entries.map(cabinet.stream)];
    const code: LzErrorCode = 'LZ_CORRUPT';
    scanBlocks([toBytes(all[0], code)], { trailing: 'ignore' });
    defineStream(lzx.createCompressor)({ e8: true, resetInterval: 1 });
    lzx.compress('a', { e8: true, level: 1, resetInterval: 1, windowBits: 15 });`,
  );
  expect(typeErrors([file])).toBe('');
});
