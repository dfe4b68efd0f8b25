/** Small files that would decode to more than a process may hold. */
import { cabChunks } from '@lz/cab';
import { concatBytes, readAll } from '@lz/core/internal';
import { METHODS, findMethod } from '@lz/registry';
import { collect } from '@lz/testkit';
import { zipChunks } from '@lz/zip';
import { describe, expect, it } from 'vitest';
import { endings } from '../src/bombs.js';

const MIB = 1 << 20;
const BOMB_MIB = 1280;
const [LIMIT_MIB, CAP_MIB] = [32, 640];

const zeros = (mebibytes) => Array(mebibytes).fill(new Uint8Array(MIB));

async function bombOf(format) {
  const write = { zip: zipChunks, cab: cabChunks }[format];
  if (write) return collect(write([{ name: 'bomb', data: ReadableStream.from(zeros(BOMB_MIB)) }]));
  const { load, joins } = findMethod(format);
  const codec = await load();
  if (joins) return concatBytes(Array(BOMB_MIB / 16).fill(codec.compress(new Uint8Array(16 * MIB))));
  const coder = codec.createCompressor();
  for (const chunk of zeros(BOMB_MIB)) coder.write(chunk);
  coder.end();
  return concatBytes([...readAll(coder)]);
}

function expectRefused(found, seconds) {
  expect(found).not.toEqual([]);
  expect(found.map(({ code }) => code)).toEqual(found.map(() => 'LZ_LIMIT'));
  expect(Math.max(...found.map((ending) => ending.seconds))).toBeLessThan(seconds);
}

describe.runIf(process.platform === 'linux')('a bomb', () => {
  it.each([...METHODS.map(({ name }) => name), 'zip', 'cab'])('of %s is refused at a set limit', async (format) =>
    expectRefused(await endings(format, await bombOf(format), CAP_MIB, LIMIT_MIB * MIB), 5),
  );

  it.each(['gzip', 'bzip2', 'xz', 'zstd', 'lz4', 'compress', 'lzss', 'zip', 'cab'])(
    'of %s is refused at the default limit',
    async (format) => expectRefused(await endings(format, await bombOf(format), 5000), 30),
  );

  it('with no limit does break the cap', async () => {
    const found = await endings('gzip', await bombOf('gzip'), CAP_MIB, 'Infinity').catch((error) => [
      { code: error.message },
    ]);
    expect(found[0].code).toMatch(/allocation failed|out of memory/i);
  });

  it('in a ZIP entry that claims to be small is refused at that size', async () => {
    const bomb = Buffer.from(await bombOf('zip'));
    bomb.writeUInt32LE(1000, bomb.lastIndexOf('PK\x01\x02', undefined, 'latin1') + 24);
    expect((await endings('zip', bomb, CAP_MIB)).map(({ code }) => code)).toEqual(['LZ_CORRUPT', 'LZ_CORRUPT']);
  });
});
