/** zstd and LZ4, against the programs of the same names. Their checksums are optional, so damage reaches deep without repair. */
import { LzError } from '@lz/core/internal';
import * as lz4 from '@lz/lz4/simd';
import * as zstd from '@lz/zstd/simd';
import { pick } from '../mutate.js';
import { filterOf, hasProgram, isOlderThan } from '../program.js';
import type { Outcome } from '../outcome.js';
import type { Seed } from '../seeds.js';
import type { Format } from './codec.js';

/** @param isLax Whether the program is known to take what we have refused for this reason, against the specification. */
function against(name: string, someFlags: string[], isLax: (error: LzError) => boolean): Format {
  if (!hasProgram(name)) return {};
  const program = filterOf(name);
  return {
    rewrite: async ({ data, options, stream }, random) =>
      options.dictionary ? stream : (await program(`-c ${pick(random, someFlags)}`, data)).stdout,
    async reference(
      input: Uint8Array,
      options: Seed['options'],
      outcome: Outcome,
    ): Promise<Uint8Array | undefined | null> {
      if (options.dictionary || input.length === 0 || (outcome instanceof LzError && isLax(outcome))) return null;
      const { status, stdout, stderr } = await program('-dc', input);
      // zstd has a lower limit for a claimed window.
      if (!(outcome instanceof LzError) && status !== 0 && /memory/.test(stderr)) return null;
      return status === 0 ? stdout : undefined;
    },
  };
}

export function zstdFormat(): Format {
  const flags = ['-1', '-3', '-9', '-19', '--fast=3', '--zstd=wlog=10', '--target-compressed-block-size=300'].flatMap(
    (flag) => [flag, `${flag} --no-check`, `${flag} --no-check`],
  );
  // It does not always see that a bit stream is used up exactly, and lets a match or a block pass the window.
  const laxness = [/^invalid (literals|sequences)/, /^a match reaches too far back$/, /^a block has more/];
  // Older ones make up the bits that a Huffman code's weights lack.
  if (isOlderThan('zstd', '1.5.7')) laxness.push(/^invalid Huffman code/);
  return {
    ...against('zstd', flags, ({ reason }) => laxness.some((pattern) => pattern.test(reason))),
    useEngine: zstd.useSimd,
  };
}

export function lz4Format(): Format {
  const format = against(
    'lz4',
    ['-1', '-9 -BD -B4', '-BX -B4', '-l', '--no-frame-crc', '--no-frame-crc -BD -B4', '-12 --no-frame-crc'],
    // It takes a distance of 0.
    ({ message }) => /^invalid distance($|; the input)/.test(message),
  );
  return { ...format, useEngine: lz4.useSimd };
}

export const lz4BlockFormat = (): Format => ({ useEngine: lz4.useSimd });
