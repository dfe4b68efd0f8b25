/** The fuzzer must be able to fail: each kind of fault is planted in a codec, and has to be found. */
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { LzError, readAll } from '@lz/core/internal';
import * as gzip from '@lz/deflate/gzip';
import { scratchFolder, seededRandom } from '@lz/testkit';
import { expect, it } from 'vitest';
import { supervise } from '../src/supervise.js';
import { codecTarget } from '../src/targets/codec.js';
import { DEFLATE_FORMATS } from '../src/targets/deflate.js';

async function fuzz(codec, format) {
  const target = await codecTarget(codec, format, seededRandom(1));
  for (let index = 0; index < 300; index++) await (await target(seededRandom(index))).run();
}

/** gzip, with `instead` in place of its checksum errors, in one call and in a coder alike. */
function withoutChecksum(instead) {
  const guard = (work) => {
    try {
      return work();
    } catch (error) {
      if (error.code !== 'LZ_CHECKSUM') throw error;
      return instead(error);
    }
  };
  function createDecompressor(options) {
    const coder = gzip.createDecompressor(options);
    const read = () => guard(() => readAll(coder).next().value) ?? null;
    return { write: (chunk) => coder.write(chunk), end: () => coder.end(), read, done: true };
  }
  return { ...gzip, createDecompressor, decompress: (input, options) => guard(() => gzip.decompress(input, options)) };
}

const lenient = withoutChecksum((error) => error.partial);

it('finds nothing wrong with a sound codec', () => expect(fuzz(gzip, DEFLATE_FORMATS.gzip)).resolves.toBeUndefined());

it.each([
  ['wrong bytes got past a checksum', lenient, {}],
  ['accepted what the reference refuses', lenient, { reference: DEFLATE_FORMATS.gzip.reference }],
  ['is not a function', withoutChecksum((error) => error.missing()), {}],
  [
    'over its limit',
    { ...gzip, decompress: (input, options) => gzip.decompress(input, { ...options, maxOutputLength: 1e9 }) },
    {},
  ],
  [
    'one call and a coder disagree',
    {
      ...gzip,
      createDecompressor() {
        throw new LzError('LZ_UNSUPPORTED', 'no coder', 0);
      },
    },
    {},
  ],
])('finds: %s', (fault, codec, format) => expect(fuzz(codec, format)).rejects.toThrow(fault));

it('names the case that hangs', async () => {
  const module = `${scratchFolder()}/hangs.mjs`;
  // As deaf as an endless loop, but it leaves the core to other tests.
  const hang = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)';
  writeFileSync(module, `import { workerData } from 'node:worker_threads'; workerData.progress[0] = 7; ${hang};`);
  const { findings } = await supervise({}, pathToFileURL(module), 1500);
  expect(findings).toEqual([{ index: 7, fault: 'it hangs' }]);
});
