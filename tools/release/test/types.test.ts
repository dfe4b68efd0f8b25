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

it('has types that let one object of options, and one list of entries, serve several calls', () => {
  const file = join(linkedProject(), 'archives.ts');
  writeFileSync(
    file,
    `import * as bzip2 from '@lz/bzip2';
    import { cab, cabChunks, openCab, type CabEntry, type CabInput } from '@lz/cab';
    import type { ArchiveReader, StreamedData } from '@lz/core/archive';
    import { openZip, unzip, zip, zipChunks, type ZipInput, type ZipReadOptions } from '@lz/zip';
    import * as reduce from '@lz/zip/reduce';

    const options = { codecs: [bzip2], encoding: 'cp850' };
    const reader = await openZip(zip({ a: 'a' }, options), options);
    const reading: ZipReadOptions = { codecs: [bzip2, reduce] };
    unzip(await reader.read(reader.entries[0]), reading);
    declare const inputs: AsyncIterable<ZipInput<StreamedData> & CabInput<StreamedData>>;
    void [zipChunks(inputs, options), cabChunks(inputs)];
    (await openCab(cab({ a: 'a' }), options)) satisfies ArchiveReader<CabEntry>;`,
  );
  expect(typeErrors([file])).toBe('');
});
