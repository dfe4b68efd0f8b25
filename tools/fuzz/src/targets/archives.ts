/** ZIP and CAB, each through its one-call reader and its streaming one. */
import { buffer } from 'node:stream/consumers';
import * as bzip2 from '@lz/bzip2';
import { cab, openCab, uncab } from '@lz/cab';
import { LzError, concatBytes, crc32, viewOf } from '@lz/core/internal';
import type { ArchiveEntry, ArchiveReader } from '@lz/core/archive';
import * as deflate64 from '@lz/deflate/deflate64';
import { useSimd } from '@lz/deflate/simd';
import { openZip, unzip, zip, zipChunks } from '@lz/zip';
import { mutate, pick, type Random } from '../mutate.js';
import { attempt, ensure, ensureAlike, refusal, sameBytes } from '../outcome.js';
import { SEED_COUNT, someData } from '../seeds.js';
import { LIMIT, type Target } from '../target.js';

const OPTIONS = { maxOutputLength: LIMIT, codecs: [bzip2, deflate64] };

function someFiles(random: Random): { name: string; data: Uint8Array; mtime: Date }[] {
  return Array.from({ length: 1 + random(4) }, (_, index) => ({
    name: `${pick(random, ['', 'a/b/', 'žluť'])}${index}`,
    data: someData(random),
    mtime: new Date(random(2 ** 32) * 1000),
  }));
}

/** The entries, if the archive is accepted. Both readers must agree, and only the first has DEFLATE's kernel. */
async function readBothWays<Entry extends ArchiveEntry>(
  readAll: () => (Entry & { data: Uint8Array })[],
  open: () => Promise<ArchiveReader<Entry>>,
): Promise<(Entry & { data: Uint8Array })[] | undefined> {
  useSimd(true);
  const all = attempt(readAll);
  useSimd(false);
  const reader = await open().catch(refusal);
  const outcomes = [];
  for (const entry of reader instanceof LzError ? [] : reader.entries) {
    const outcome = await (reader as ArchiveReader<Entry>).read(entry).catch(refusal);
    ensure(outcome instanceof LzError || outcome.length === entry.size, 'an entry is not of its declared size');
    outcomes.push(outcome);
  }
  const isRefused = reader instanceof LzError || outcomes.some((outcome) => outcome instanceof LzError);
  if (all instanceof LzError) {
    ensure(isRefused || all.code === 'LZ_LIMIT', `only the one-call reader refused: ${all.message}`);
    return undefined;
  }
  ensure(!isRefused, 'only the streaming reader refused');
  ensure(all.reduce((total, { data }) => total + data.length, 0) <= LIMIT, 'the output is over its limit');
  outcomes.forEach((outcome, index) => ensureAlike(all[index].data, outcome, 'the two readers'));
  return all;
}

export async function zipTarget(seedRandom: Random): Promise<Target> {
  const seeds: { stream: Uint8Array; contents: Uint8Array[] }[] = [];
  while (seeds.length < SEED_COUNT) {
    const files = someFiles(seedRandom);
    const method = pick(seedRandom, ['store', 'deflate', 'deflate', 'deflate64', 'bzip2'] as const);
    const options = { method, codecs: OPTIONS.codecs, comment: pick(seedRandom, ['', 'a comment']) };
    // Streamed entries have ZIP64 fields and data descriptors.
    const asBlobs = files.map((file) => ({ ...file, data: new Blob([file.data.slice()]) }));
    const stream = seedRandom(2) ? zip(files, options) : new Uint8Array(await buffer(zipChunks(asBlobs, options)));
    seeds.push({ stream, contents: [...files.map(({ data }) => data), new Uint8Array()] });
  }
  return (random) => {
    const { stream, contents } = pick(random, seeds);
    const directoryAt = Buffer.from(stream).indexOf('PK\x01\x02', 0, 'latin1');
    const from = random(2) * directoryAt;
    const input = concatBytes([stream.subarray(0, from), mutate(stream.subarray(from), random)]);
    return {
      input,
      async run(): Promise<boolean> {
        // A CRC is checked after its entry is decoded, so it guards no code, and needs no repair.
        const entries = await readBothWays(
          () => unzip(input, OPTIONS),
          () => openZip(input, OPTIONS),
        );
        for (const { data, crc32: declared } of entries ?? []) {
          ensure(
            crc32(data) === declared && contents.some((known) => sameBytes(known, data)),
            'wrong bytes got past a CRC',
          );
        }
        return entries !== undefined;
      },
    };
  };
}

/** Where the data blocks of a cabinet that we wrote start. */
function blocksOf(cabinet: Uint8Array): number[] {
  const view = viewOf(cabinet);
  const starts = [];
  for (let pos = view.getUint32(36, true); pos < cabinet.length; pos += 8 + view.getUint16(pos + 4, true))
    starts.push(pos);
  return starts;
}

export function cabTarget(seedRandom: Random): Target {
  const someMethod = (): object => ({
    method: pick(seedRandom, ['store', 'mszip', 'lzx', 'lzx']),
    windowBits: 15 + seedRandom(7),
  });
  const seeds = Array.from({ length: SEED_COUNT }, () => {
    const files = someFiles(seedRandom).map((file) => (seedRandom(3) ? file : { ...file, newFolder: someMethod() }));
    return { files, stream: cab(files, someMethod()) };
  });
  return (random) => {
    const { files, stream } = pick(random, seeds);
    const blocks = blocksOf(stream);
    // The checksum is an XOR and covers only the blocks, so one changed byte there is all that it is sure to notice.
    const isGuarded = blocks.length > 0 && random(6) === 0;
    let input = stream.slice();
    if (isGuarded) {
      input[blocks[0] + random(stream.length - blocks[0])] ^= 1 + random(255);
    } else {
      // A checksum of zero stands for none.
      for (const start of blocks) input.fill(0, start, start + 4);
      input = mutate(input, random);
    }
    return {
      input,
      async run(): Promise<boolean> {
        const entries = await readBothWays(
          () => uncab(input, OPTIONS),
          () => openCab(input, OPTIONS),
        );
        if (isGuarded)
          entries?.forEach(({ data }, index) =>
            ensureAlike(data, files[index].data, 'past a checksum, output and input'),
          );
        return entries !== undefined;
      },
    };
  };
}
