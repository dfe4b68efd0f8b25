import { isLzError } from '@lz/core';
import * as lzma from '@lz/lzma';
import * as lzip from '@lz/lzma/lzip';
import * as parallel from '@lz/lzma/parallel';
import * as xz from '@lz/lzma/xz';
import { available, readShared, runCoder, sha256, split, vectors } from '@lz/testkit';
import { expect, it } from 'vitest';

/** The output's hash, or the error's code. */
async function outcomeOf(action) {
  try {
    return sha256(await action());
  } catch (error) {
    if (isLzError(error)) return error.code;
    throw error;
  }
}

function expectedOf({ path, exit, output }) {
  if (/unsupported|fox_v2/.test(path)) return /LZ_UNSUPPORTED/;
  if (/check-crc64|check-sha256|check-crc32\.|crc32\.lz|fox_bcrc/.test(path) && exit) return /LZ_CHECKSUM/;
  if (exit) return /^LZ_/;
  // lzip passes over trailing data unless it is told not to. We do so when we are told.
  return path.includes('trailing') ? /LZ_TRAILING_DATA/ : output.sha256;
}

it.runIf(available('vectors')).each([
  ['xz', xz],
  ['lzma', lzma],
  ['lzip', lzip],
])('gives what the tools give for the vectors of %s, whole and in chunks', async (folder, codec) => {
  for (const vector of vectors(`${folder}/`)) {
    const file = readShared(vector.path);
    const whole = await outcomeOf(() => codec.decompress(file));
    expect(whole, vector.path).toMatch(expectedOf(vector));
    expect(await outcomeOf(() => runCoder(codec.createDecompressor(), split(file, [1]))), vector.path).toBe(whole);
    if (codec === xz) expect(await outcomeOf(() => parallel.decompress(file, { threads: 2 })), vector.path).toBe(whole);
    if (!vector.exit)
      expect(sha256(codec.decompress(file, { trailing: 'ignore' })), vector.path).toBe(vector.output.sha256);
  }
});
