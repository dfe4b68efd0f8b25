/** xz, .lzma and lzip, against the programs `xz` and `lzip`. */
import { LzError, crc32, viewOf } from '@lz/core/internal';
import * as lzip from '@lz/lzma/lzip';
import * as parallel from '@lz/lzma/parallel';
import { mutate, pick, type Random } from '../mutate.js';
import { attempt, ensureAlike, refusal } from '../outcome.js';
import { filterOf, hasProgram } from '../program.js';
import { LIMIT } from '../target.js';
import type { Format } from './codec.js';

const STREAM_HEADER_LENGTH = 12;
const STREAM_FOOTER_LENGTH = 12;

/** Gives an xz file's header, first block header, index and footer their right CRCs, wherever its fields now put them. */
function repairFields(file: Uint8Array): Uint8Array {
  const view = viewOf(file);
  const repair = (start: number, end: number, at = end): void => {
    if (start >= 0 && Math.max(end, at + 4) <= file.length) view.setUint32(at, crc32(file.subarray(start, end)), true);
  };
  if (file.length < STREAM_HEADER_LENGTH + STREAM_FOOTER_LENGTH) return file;
  const footer = file.length - STREAM_FOOTER_LENGTH;
  repair(6, 8);
  if (file[STREAM_HEADER_LENGTH] > 0)
    repair(STREAM_HEADER_LENGTH, STREAM_HEADER_LENGTH + 4 * file[STREAM_HEADER_LENGTH]);
  repair(footer - 4 * (view.getUint32(footer + 4, true) + 1), footer - 4);
  repair(footer + 4, footer + 10, footer);
  return file;
}

function someXzFlags(random: Random): string {
  const filters = ['', '', '--x86', '--arm64=start=4096', '--delta=dist=3 --ia64', '--sparc --armthumb --powerpc'];
  const checks = ['none', 'none', 'crc32', 'crc64', 'sha256'];
  return `-c -C ${pick(random, checks)} ${pick(random, ['-T1', '-T2'])} --block-size=20000 ${pick(random, filters)} --lzma2=preset=0,pb=${random(5)}`;
}

export function xzFormat(): Format {
  const ours: Format = {
    forge: ({ stream }, random) => repairFields(mutate(stream, random)),
    async alsoCheck(input, outcome): Promise<void> {
      // Inputs this small start no worker, but their blocks do go through the tasks.
      ensureAlike(
        outcome,
        await parallel.decompress(input, { threads: 2, maxOutputLength: LIMIT }).catch(refusal),
        'one thread and two',
      );
    },
  };
  if (!hasProgram('xz')) return ours;
  const xz = filterOf('xz');
  return {
    ...ours,
    rewrite: async ({ data }, random) => (await xz(someXzFlags(random), data)).stdout,
    async reference(input): Promise<Uint8Array | undefined | null> {
      const { status, stdout, stderr } = await xz('-dc --format=xz', input);
      // Before 5.6 it lacks the RISC-V filter, whose ID is 11.
      if (stderr.includes('Unsupported options') && input.includes(11)) return null;
      return status === 0 ? stdout : undefined;
    },
  };
}

/** The most for `lc + lp` that xz takes. */
const MAX_LITERAL_BITS = 4;

export function lzmaFormat(): Format {
  if (!hasProgram('xz')) return {};
  const xz = filterOf('xz');
  return {
    rewrite: async ({ data }) => (await xz('-0c --format=lzma', data)).stdout,
    async reference(input): Promise<Uint8Array | undefined | null> {
      if ((input[0] % 9) + (Math.floor(input[0] / 9) % 5) > MAX_LITERAL_BITS) return null;
      const { status, stdout, stderr } = await xz('-dc --format=lzma', input);
      // It refuses an odd dictionary size, for fear of taking another file for this format.
      if (/not recognized|memory/.test(stderr)) return null;
      return status === 0 ? stdout : undefined;
    },
  };
}

const LZIP_TRAILER_LENGTH = 20;

/** Gives a member the trailer that goes with what it now decodes to. */
function repairTrailer(file: Uint8Array): Uint8Array {
  const error = attempt(() => lzip.decompress(file, { maxOutputLength: LIMIT }));
  if (!(error instanceof LzError) || error.code !== 'LZ_CHECKSUM') return file;
  const repaired = new Uint8Array(error.offset + LZIP_TRAILER_LENGTH);
  repaired.set(file.subarray(0, error.offset));
  viewOf(repaired).setUint32(error.offset, crc32(error.partial!), true);
  viewOf(repaired).setUint32(error.offset + 4, error.partial!.length, true);
  viewOf(repaired).setUint32(error.offset + 12, repaired.length, true);
  return repaired;
}

export function lzipFormat(): Format {
  const ours: Format = { forge: ({ stream }, random) => repairTrailer(mutate(stream, random)) };
  if (!hasProgram('lzip')) return ours;
  const program = filterOf('lzip');
  return {
    ...ours,
    rewrite: async ({ data }, random) => (await program(`-${random(2)}c`, data)).stdout,
    async reference(input): Promise<Uint8Array | undefined | null> {
      const { status, stdout, stderr } = await program('-dc --trailing-error', input);
      // It has no version 0, and takes no zero padding.
      if (stderr.includes('Version 0') || (/Trailing data|multimember/.test(stderr) && input.at(-1) === 0)) return null;
      return status === 0 ? stdout : undefined;
    },
  };
}
