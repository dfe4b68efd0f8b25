/** What every runtime must agree on. This runs unchanged in Node, Bun, Deno and browsers, in a project of its own. */
import { cab, uncab } from '@lz/cab';
import { concatBytes, crc32 } from '@lz/core/internal';
import * as rawLzma from '@lz/lzma/raw';
import { METHODS, loadMethod } from '@lz/registry';
import { readTar, tar, tarChunks, untar } from '@lz/tar';
import { readZip, unzip, zip, zipChunks } from '@lz/zip';
import { password } from '@lz/zip-crypto';
import { ARCHIVE } from '@lz/zip/facts';
import * as reduce from '@lz/zip/reduce';

/** Enough input for each parallel codec to start its workers. */
const THREADED_LENGTH = 6_000_000;
const MAX_TRIES = 200;
const MAX_COPIES = 8;
/** These only compress on threads. */
const DECODED_IN_ORDER = ['zstd'];

/** @param {Uint8Array} bytes */
async function hash(bytes) {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  return Array.from(digest.subarray(0, 16), (byte) => byte.toString(16).padStart(2, '0')).join('');
}

function expectSame(label, actual, expected) {
  if (actual.length !== expected.length || crc32(actual) !== crc32(expected)) throw new Error(`${label}: wrong bytes`);
}

/** The defaults, each level, and each other choice: every parser and model that a codec has. */
function settingsOf({ options }) {
  const settings = [{}];
  for (const [name, spec] of Object.entries(options)) {
    const levels =
      name === 'level' ? Array.from({ length: spec.max - spec.min + 1 }, (_, step) => spec.min + step) : [];
    for (const value of spec.values ?? levels) if (value !== spec.default) settings.push({ [name]: value });
  }
  return settings;
}

/** Salts leave no hash to compare. The writer and the reader derive the key in different ways, and must agree. */
async function checkPassword(input) {
  const options = { cipher: password('é€') };
  const pieces = [];
  for await (const entry of readZip([zip({ a: input }, options)], options)) pieces.push(await entry.read());
  expectSame('zip with a password', concatBytes(pieces), input);
}

/** Writes with a streaming writer, and reads with a forward reader. */
async function streamedArchive(write, read, input, options) {
  const pieces = [];
  for await (const piece of write({ a: input }, options)) pieces.push(piece);
  const contents = [];
  for await (const entry of read(pieces, options)) contents.push(await entry.read());
  expectSame('a streamed archive', concatBytes(contents), input);
  return concatBytes(pieces);
}

/** The entries that are no method of the registry, and ZIP's further methods. */
async function hashOthers(input) {
  const raw = [false, true].map((lzma2) => {
    const packed = rawLzma.compress(input, { lzma2, level: 1 });
    expectSame('raw LZMA', rawLzma.decompress(packed, { lzma2 }), input);
    return packed;
  });
  const codecs = await Promise.all(ARCHIVE.codecs.map(loadMethod));
  const zips = [];
  for (const method of ARCHIVE.codecs) zips.push(await streamedArchive(zipChunks, readZip, input, { method, codecs }));
  // Nothing writes reduce. After 256 empty follower sets, of six bits each, any bytes are its tokens.
  const reduced = concatBytes([new Uint8Array(192), input]);
  return {
    'raw LZMA': await hash(concatBytes(raw)),
    'zip, streamed with each method': await hash(concatBytes(zips)),
    'tar, streamed': await hash(await streamedArchive(tarChunks, readTar, input)),
    reduce: await hash(reduce.decompress(reduced, { factor: 4, outputLength: input.length >> 1 })),
  };
}

/**
 * Compresses with every codec and archiver, and checks the way back.
 * @param {Uint8Array} input
 * @returns {Promise<Record<string, string>>} A hash for each, over all of its settings.
 */
export async function hashCodecs(input) {
  const hashes = {};
  for (const { name, load } of METHODS) {
    const codec = await load();
    const outputs = settingsOf(codec.info).map((options) => {
      const packed = codec.compress(input, options);
      expectSame(name, codec.decompress(packed, { ...options, outputLength: input.length }), input);
      return packed;
    });
    hashes[name] = await hash(concatBytes([...outputs, codec.compress('é€😀')]));
  }
  for (const [name, write, read, options] of [
    ['zip', zip, unzip],
    ['tar', tar, untar],
    ['cab', cab, uncab],
    ['cab with LZX', cab, uncab, { method: 'lzx' }],
  ]) {
    const archive = write({ 'é/€.bin': input }, options);
    const [entry] = read(archive);
    expectSame(name, entry.data, input);
    if (entry.name !== 'é/€.bin') throw new Error(`${name}: wrong name`);
    hashes[name] = await hash(archive);
  }
  await checkPassword(input);
  return { ...hashes, ...(await hashOthers(input)) };
}

/**
 * The same for the `/parallel` entries and the web streams.
 * @param {Uint8Array} input
 * @param {() => number} answers How many messages workers have sent so far. Without workers the output is the same.
 */
export async function hashThreads(input, answers) {
  const hashes = {};
  const onWorkers = async (label, work) => {
    const before = answers();
    const result = await work(() => answers() - before);
    if (answers() === before) throw new Error(`${label}: no worker answered`);
    return result;
  };
  // All framed methods share one pool and one worker, so the first stands for them.
  const framed = METHODS.find((method) => method.framed);
  const others = METHODS.filter((method) => method.loadParallel && !method.framed);
  for (const { name, load, loadParallel } of [framed, ...others]) {
    const [codec, parallel] = [await load(), await loadParallel()];
    const data = concatBytes(Array(Math.ceil(THREADED_LENGTH / input.length)).fill(input));
    const packed = await onWorkers(name, () => parallel.compress(data, { threads: 2, level: 1 }));
    const stream = new Blob([packed]).stream().pipeThrough(codec.decompressStream());
    expectSame(name, new Uint8Array(await new Response(stream).arrayBuffer()), data);
    if (parallel.extraOptions?.bgzf) {
      // Of gzip, only BGZF is decoded on threads, and by the calling thread alone until a worker has started.
      const blocks = await parallel.compress(data, { threads: 2, level: 1, bgzf: true });
      await onWorkers('BGZF', async (answered) => {
        for (let tries = 0; tries < MAX_TRIES && answered() < 3; tries++) {
          expectSame('BGZF', await parallel.decompress(blocks, { threads: 2 }), data);
        }
      });
    } else if (DECODED_IN_ORDER.includes(name)) {
      expectSame(name, await parallel.decompress(packed, { threads: 2 }), data);
    } else if (parallel.decompress) {
      // Streams are joined until there is enough for workers, since some formats decode this input very quickly.
      await onWorkers(name, async (answered) => {
        for (let copies = 1; copies <= MAX_COPIES && answered() === 0; copies *= 2) {
          const joined = (bytes) => concatBytes(Array(copies).fill(bytes));
          expectSame(name, await parallel.decompress(joined(packed), { threads: 2 }), joined(data));
        }
      });
    }
    hashes[`${name} on threads`] = await hash(packed);
  }
  return hashes;
}
