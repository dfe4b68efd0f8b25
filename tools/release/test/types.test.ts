import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { CODEC_SPECIFIERS, linkedProject } from '../src/probe.js';
import { typeErrors } from '../src/typecheck.js';

it('has results that Blob, fetch and pipeThrough take with no cast', () => {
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
