/** ZIP and CAB, each through all of its readers. */
import { buffer } from 'node:stream/consumers';
import { cab, openCab, uncab } from '@lz/cab';
import { LzError, concatBytes, viewOf } from '@lz/core/internal';
import type { ArchiveEntry, ArchiveReader } from '@lz/core/archive';
import { useSimd } from '@lz/deflate/simd';
import { loadMethod } from '@lz/registry';
import { openZip, readZip, unzip, zip, zipChunks, type ZipOptions, type ZipReadOptions } from '@lz/zip';
import { password } from '@lz/zip-crypto';
import { ARCHIVE } from '@lz/zip/facts';
import * as reduce from '@lz/zip/reduce';
import { chunksOf, mutate, pick, type Random } from '../mutate.js';
import { attempt, ensure, ensureAlike, refusal, sameBytes } from '../outcome.js';
import { SEED_COUNT, someData } from '../seeds.js';
import { LIMIT, type Target } from '../target.js';

const OPTIONS = { maxOutputLength: LIMIT };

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

/** What a forward reader gives of the entries that pass their checks, and whether all went well. */
async function readForward(input: Uint8Array, length: number, options: object): Promise<[Uint8Array[], boolean]> {
  const found = [];
  let isWhole = true;
  try {
    for await (const entry of readZip(chunksOf(input, length), options)) {
      const data = await entry.read().catch(refusal);
      if (data instanceof LzError) isWhole = false;
      else found.push(data);
    }
  } catch (error) {
    isWhole = !refusal(error);
  }
  return [found, isWhole];
}

/** Nothing writes reduce, so this gives its decoder other methods' data. */
function relabelled(archive: Uint8Array, method: number): Uint8Array {
  const copy = Buffer.from(archive);
  copy.writeUInt16LE(method, 8);
  copy.writeUInt16LE(method, copy.indexOf('PK\x01\x02', 0, 'latin1') + 10);
  return new Uint8Array(copy);
}

/** Salts are drawn from the seed, so that a finding can be repeated. */
async function withSeededSalts<Result>(random: Random, work: () => Promise<Result>): Promise<Result> {
  const getRandomValues = (bytes: Uint8Array): Uint8Array => bytes.map(() => random(256));
  Object.assign(crypto, { getRandomValues });
  return work().finally(() => Reflect.deleteProperty(crypto, 'getRandomValues'));
}

export async function zipTarget(seedRandom: Random): Promise<Target> {
  const codecs = await Promise.all(ARCHIVE.codecs.map(loadMethod));
  const reading: ZipReadOptions = { ...OPTIONS, codecs: [...codecs, reduce], cipher: password('a') };
  const seeds: { stream: Uint8Array; contents: Uint8Array[] }[] = [];
  while (seeds.length < 2 * SEED_COUNT) {
    const files = someFiles(seedRandom);
    const method = pick(seedRandom, ['store', 'deflate', 'deflate', 'deflate', ...ARCHIVE.codecs]);
    const kind = pick(seedRandom, [undefined, undefined, undefined, 'zipcrypto', 'aes-128'] as const);
    const cipher = kind && password('a', { kind, version: pick(seedRandom, [1, 2] as const) });
    const options = { method, codecs, cipher, comment: pick(seedRandom, ['', 'a comment']) } as ZipOptions;
    // Streamed entries have data descriptors.
    const asBlobs = files.map((file) => ({ ...file, data: new Blob([file.data.slice()]) }));
    const stream = await withSeededSalts(seedRandom, async () =>
      seedRandom(2) ? zip(files, options) : new Uint8Array(await buffer(zipChunks(asBlobs, options))),
    );
    const contents = [...files.map(({ data }) => data), new Uint8Array()];
    seeds.push({ stream: seedRandom(10) ? stream : relabelled(stream, 2 + seedRandom(4)), contents });
  }
  return (random) => {
    const { stream, contents } = pick(random, seeds);
    const directoryAt = Buffer.from(stream).indexOf('PK\x01\x02', 0, 'latin1');
    const from = random(2) * directoryAt;
    const input = concatBytes([stream.subarray(0, from), mutate(stream.subarray(from), random)]);
    const [chunkLength, onDamage] = [1 + random(2000), random(3) ? undefined : (): void => {}];
    return {
      input,
      async run(): Promise<boolean> {
        // A CRC is checked after its entry is decoded, so it guards no code, and needs no repair.
        const entries = await readBothWays(
          () => unzip(input, reading),
          () => openZip(input, reading),
        );
        const [forward, isWhole] = await readForward(input, chunkLength, { ...reading, onDamage });
        const direct = entries?.sort((a, b) => a.offset - b.offset).map(({ data }) => data);
        for (const data of [...(direct ?? []), ...forward])
          ensure(
            contents.some((known) => sameBytes(known, data)),
            'wrong bytes got past a CRC or a MAC',
          );
        if (direct && isWhole && !onDamage)
          ensureAlike(concatBytes(direct), concatBytes(forward), 'reading by the directory and forward');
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
