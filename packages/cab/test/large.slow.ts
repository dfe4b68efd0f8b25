import { createHash } from 'node:crypto';
import { openCab, uncab } from '@lz/cab';
import { available, readShared } from '@lz/testkit';
import { expect, it } from 'vitest';

it.runIf(available('vectors'))('reads the three 2 GB files in large-files-cab.cab', async () => {
  const archive = await openCab(uncab(readShared('vectors/cab/cabextract/large-files-cab.cab'))[0].data);
  const digests = [];
  for (const entry of archive.entries) {
    const hash = createHash('md5');
    for await (const piece of archive.chunks(entry)) hash.update(piece);
    digests.push(hash.digest('hex'));
  }
  expect(digests).toEqual(Array(3).fill('d64bf04a56027b97ac17d751aba2d291'));
});
