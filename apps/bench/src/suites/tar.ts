import { truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { readTar, tar, tarChunks, untar } from '@lz/tar';
import { packTar, unpackTar } from 'modern-tar';
import * as npmTar from 'tar';
import * as tarStream from 'tar-stream';
import { chunksOf } from '../corpus.js';
import { measureMemory, repeated } from '../memory.js';
import { LZ } from '../programs.js';
import { call, callInPieces, raceCompressors, raceDecompressors, type Contender } from '../race.js';
import { atMost, speedTarget, type Context, type Section } from '../results.js';
import { smallFiles } from './zip.js';

const PEERS = ['tar', 'tar-stream'];
const CHUNK_LENGTH = 1 << 16;

export interface File {
  name: string;
  data: Buffer;
}

const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** A hundred to a folder. */
export const nameOf = (index: number): string => `top/d${Math.floor(index / 100)}/f${index}.txt`;

export const filesOf = ({ inputs }: Context): File[] =>
  smallFiles(inputs).map((data, index) => ({ name: nameOf(index), data: asBuffer(data) }));

function drain(pack: tarStream.Pack): Promise<Buffer[]> {
  const pieces: Buffer[] = [];
  pack.on('data', (chunk) => pieces.push(chunk as Buffer));
  return new Promise((resolve) => pack.on('end', () => resolve(pieces)));
}

function writers(files: File[]): Contender[] {
  return [
    call('@lz, in one call', () => tar(files)),
    callInPieces('@lz, streaming', async () => {
      const pieces = [];
      for await (const piece of tarChunks(files)) pieces.push(piece);
      return pieces;
    }),
    // Its packer takes only files on a disk, or entries that it has read.
    callInPieces(
      'tar',
      () => {
        const pieces = files.flatMap(({ name, data }) => {
          const header = new npmTar.Header({ path: name, size: data.length, type: 'File', mode: 0o644 });
          header.encode();
          return [header.block!, data, Buffer.alloc(-data.length & 511)];
        });
        return [...pieces, Buffer.alloc(1024)];
      },
      'only its header encoder; no data is copied',
    ),
    callInPieces(
      'tar-stream',
      () => {
        const pack = tarStream.pack();
        const pieces = drain(pack);
        for (const { name, data } of files) pack.entry({ name }, data);
        pack.finalize();
        return pieces;
      },
      'no data is copied',
    ),
    callInPieces('modern-tar', async () => [
      await packTar(files.map(({ name, data }) => ({ header: { name, size: data.length }, body: data }))),
    ]),
  ];
}

/** The peers get the archive in one chunk, which they are fastest with. */
const READERS = [
  callInPieces('@lz, in one call', (archive) => untar(archive).map(({ data }) => data)),
  callInPieces(
    '@lz, streaming',
    async (archive) => {
      const pieces = [];
      for await (const entry of readTar(chunksOf(archive, CHUNK_LENGTH)))
        for await (const piece of entry.chunks()) pieces.push(piece);
      return pieces;
    },
    'in chunks of 64 KiB',
  ),
  callInPieces(
    'tar',
    (archive) => {
      const pieces: Buffer[] = [];
      new npmTar.Parser({ onReadEntry: (entry) => entry.on('data', (chunk) => pieces.push(chunk)) }).end(
        asBuffer(archive),
      );
      return pieces;
    },
    'gives views of its input',
  ),
  callInPieces(
    'tar-stream',
    (archive) => {
      const pieces: Buffer[] = [];
      const extract = tarStream.extract();
      extract.on('entry', (_, stream, next) =>
        stream.on('data', (chunk) => pieces.push(chunk as Buffer)).on('end', next),
      );
      extract.end(asBuffer(archive));
      return new Promise((resolve) => extract.on('finish', () => resolve(pieces)));
    },
    'gives views of its input',
  ),
  callInPieces('modern-tar', async (archive) => (await unpackTar(archive)).map(({ data }) => data!), 'in one call'),
  callInPieces('modern-tar, streaming', async (archive) =>
    (await unpackTar(Readable.toWeb(Readable.from([archive])) as ReadableStream)).map(({ data }) => data!),
  ),
];

export async function* tarSpeed(context: Context): AsyncGenerator<Section> {
  const files = filesOf(context);
  const joined = [Buffer.concat(files.map(({ data }) => data))];
  const restore = (archive: Uint8Array): Uint8Array => Buffer.concat(untar(archive).map(({ data }) => data));
  const writing = await raceCompressors(context, writers(files), restore, joined);
  yield { title: 'writing a tar of 10,000 files of 2 kB', rows: writing, targets: [speedTarget(writing, PEERS, 1.5)] };
  const reading = await raceDecompressors(context, READERS, () => tar(files), joined);
  const streaming = speedTarget(reading.slice(1), ['tar-stream', 'modern-tar', 'modern-tar, streaming'], 1);
  yield {
    title: 'reading it',
    rows: reading,
    targets: [speedTarget(reading, PEERS, 1.5), { ...streaming, what: `streaming: ${streaming.what}` }],
  };
}

/** What a larger archive may take beyond a smaller one: the collector's timing, and its folders. Below these sizes V8's heap is still settling. */
const SLACK_MB = 15;

export async function* tarMemory({ scratch }: Context): AsyncGenerator<Section> {
  const peakOf = async (words: string[], input: AsyncIterable<Uint8Array> | Uint8Array[] = []): Promise<number> =>
    (await measureMemory([LZ[1], ...words], input)).peakMB;
  const long = (size: number): AsyncIterable<Uint8Array> =>
    tarChunks([{ name: 'a', size, data: Readable.from(repeated([new Uint8Array(1 << 20)], size)) }]);
  const many = (count: number): AsyncIterable<Uint8Array> =>
    tarChunks(Array.from({ length: count }, (_, index) => ({ name: nameOf(index), data: 'some text' })));
  const sparse = (size: number): string => {
    const path = join(scratch, `zeros${size}`);
    writeFileSync(path, '');
    truncateSync(path, size);
    return path;
  };
  const folder = (count: number): string => join(scratch, `${count}`);
  const jobs: [string, number, number, (scale: number) => Promise<number>][] = [
    [
      'lz extract -c, an entry of 9 GiB',
      3 * 2 ** 30,
      9 * 2 ** 30,
      (size) => peakOf(['extract', '-c', '-'], long(size)),
    ],
    ['lz archive, a file of 9 GiB', 3 * 2 ** 30, 9 * 2 ** 30, (size) => peakOf(['archive', '-', sparse(size)])],
    ['lz extract, 100,000 entries', 5e4, 1e5, (count) => peakOf(['extract', '-', '-C', folder(count)], many(count))],
    ['lz archive, 100,000 files', 5e4, 1e5, (count) => peakOf(['archive', '-', folder(count)])],
  ];
  const targets = [];
  for (const [what, small, large, measure] of jobs) {
    const bound = Math.round(await measure(small)) + SLACK_MB;
    targets.push(atMost(what, await measure(large), bound));
  }
  yield { title: `tar: peak resident MB, within ${SLACK_MB} of that for 3 GiB or 50,000 entries`, rows: [], targets };
}
