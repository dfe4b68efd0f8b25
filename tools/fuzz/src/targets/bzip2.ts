/** bzip2, against the C program. */
import { decompressBlock, listBlocks } from '@lz/bzip2/blocks';
import { decompress } from '@lz/bzip2/parallel';
import { LzError, concatBytes } from '@lz/core/internal';
import { mutate } from '../mutate.js';
import { attempt, ensure, ensureAlike, refusal } from '../outcome.js';
import { filterOf, hasProgram } from '../program.js';
import { LIMIT } from '../target.js';
import type { Format } from './codec.js';

/** Replaces a 32-bit value wherever it stands, at any bit offset. */
function replaceBits(bytes: Uint8Array, old: number, fresh: number): void {
  for (let bit = 0, window = 0; bit < bytes.length * 8; bit++) {
    window = (window << 1) | ((bytes[bit >> 3] >> (~bit & 7)) & 1);
    if (window !== (old | 0) || bit < 31) continue;
    for (let back = 0; back < 32; back++)
      bytes[(bit - back) >> 3] ^= (((old ^ fresh) >>> back) & 1) << (~(bit - back) & 7);
  }
}

const OUR_READERS: Format = {
  async alsoCheck(input, outcome): Promise<void> {
    // Inputs this small start no worker, but do go through the parallel decoder's search for blocks.
    const threaded = await decompress(input, { threads: 2, maxOutputLength: LIMIT }).catch(refusal);
    ensureAlike(outcome, threaded, 'one thread and two');
    const blocks = attempt(() => listBlocks(input));
    if (outcome instanceof LzError) return;
    ensure(!(blocks instanceof LzError), 'listBlocks refused a valid file');
    const joined = concatBytes(blocks.map(({ bitOffset }) => decompressBlock(input, bitOffset)));
    ensureAlike(outcome, joined, 'the whole file and its blocks');
  },
};

function throughProgram(): Format {
  const bzip2 = filterOf('bzip2');
  return {
    rewrite: async ({ data }) => (await bzip2('-1c', data)).stdout,
    async forge({ stream }, random): Promise<Uint8Array> {
      const input = mutate(stream, random);
      // At this verbosity the program prints a block's stored and computed CRC. A lone block's is also the stream's.
      const [, stored, computed] = /\{(0x\w{8}), (0x\w{8})\}/.exec((await bzip2('-tvvv', input)).stderr) ?? [];
      if (stored) replaceBits(input, Number(stored), Number(computed));
      return input;
    },
    async reference(input): Promise<Uint8Array | undefined> {
      const { status, stdout, stderr } = await bzip2('-dc', input);
      if (status !== 0) return undefined;
      if (!stderr.includes('trailing garbage')) return stdout;
      // Zero padding is no garbage to us. A stream itself ends with at most five zeros.
      let end = input.length;
      while (input[end - 1] === 0) end--;
      for (let zeros = 0; zeros <= 5; zeros++) {
        if ((await bzip2('-t', input.subarray(0, end + zeros))).stderr === '') return stdout;
      }
      return undefined;
    },
  };
}

export const bzip2Format = (): Format => ({ ...OUR_READERS, ...(hasProgram('bzip2') && throughProgram()) });
