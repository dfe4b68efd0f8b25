import { open, writeFile } from 'node:fs/promises';
import { fileSource } from '@lz/core/node';
import { available, runTool, scratchFolder } from '@lz/testkit';
import { openZip, zipChunks } from '@lz/zip';
import { expect, it } from 'vitest';

it.runIf(available('unzip', '7z'))(
  'writes a 4 GiB entry and then a small one as ZIP64 that others accept',
  async () => {
    const path = `${scratchFolder()}/a.zip`;
    const data = ReadableStream.from(Array(4096).fill(new Uint8Array(1 << 20)));
    await writeFile(
      path,
      zipChunks([
        { name: 'big', data, method: 'store' },
        { name: 'small', data: 'text' },
      ]),
    );
    runTool('7z', ['t', path]);
    runTool('unzip', ['-t', path]);

    const file = await open(path);
    const archive = await openZip(await fileSource(file));
    const lengths = [0, 0];
    for (const [index, entry] of archive.entries.entries())
      for await (const piece of archive.chunks(entry)) lengths[index] += piece.length;
    await file.close();
    expect(lengths).toEqual([2 ** 32, 4]);
  },
);
