import { openZip, unzip, zip, zipChunks } from '@lz/zip';
import { password } from '@lz/zip-crypto';
import * as zipJs from '@zip.js/zip.js';
import { call, callInPieces, raceCompressors, raceDecompressors, type Contender } from '../race.js';
import { speedTarget, type Context, type Section } from '../results.js';
import { smallFiles } from './zip.js';

const SECRET = 'secret';
const PEER = 'zip.js';
/** So that it has both cores, for its key derivation and for `node:zlib`. */
const PEER_NOTE = 'all entries at once';

function writers(contents: Uint8Array[], isStored: boolean): Contender[] {
  const entries = contents.map((data, index) => ({ name: `f${index}`, data }));
  const options = { cipher: password(SECRET), method: isStored ? 'store' : 'deflate' } as const;
  const withPeer = async (): Promise<Uint8Array> => {
    const writer = new zipJs.ZipWriter(new zipJs.Uint8ArrayWriter(), { password: SECRET, level: isStored ? 0 : 6 });
    await Promise.all(entries.map(({ name, data }) => writer.add(name, new zipJs.Uint8ArrayReader(data))));
    return writer.close();
  };
  return [
    call('@lz, in one call', () => zip(entries, options)),
    callInPieces('@lz, streaming', async () => {
      const pieces = [];
      for await (const piece of zipChunks(entries, options)) pieces.push(piece);
      return pieces;
    }),
    call(PEER, withPeer, PEER_NOTE),
  ];
}

const readAll = (archive: Uint8Array): Uint8Array[] =>
  unzip(archive, { cipher: password(SECRET) })
    .sort((a, b) => Number(a.name.slice(1)) - Number(b.name.slice(1)))
    .map(({ data }) => data);

const READERS = [
  callInPieces('@lz, in one call', readAll),
  callInPieces(
    '@lz, streaming',
    async (archive) => {
      const reader = await openZip(archive, { cipher: password(SECRET) });
      return Promise.all(reader.entries.map((entry) => reader.read(entry)));
    },
    PEER_NOTE,
  ),
  callInPieces(
    PEER,
    async (archive) => {
      const entries = await new zipJs.ZipReader(new zipJs.Uint8ArrayReader(archive), { password: SECRET }).getEntries();
      return Promise.all(entries.map((entry) => (entry as zipJs.FileEntry).getData(new zipJs.Uint8ArrayWriter())));
    },
    PEER_NOTE,
  ),
];

export async function* aesSpeed(context: Context): AsyncGenerator<Section> {
  // Node has no web workers.
  zipJs.configure({ useWebWorkers: false, chunkSize: 1 << 20 });
  const large = [Buffer.concat(context.inputs)];
  for (const [title, contents, isStored] of [
    ['one entry of all files', large, false],
    ['one stored entry of all files', large, true],
    ['1,000 files of 2 kB', smallFiles(context.inputs).slice(0, 1000), false],
  ] as const) {
    const joined = [Buffer.concat(contents)];
    const restore = (archive: Uint8Array): Uint8Array => Buffer.concat(readAll(archive));
    const writing = await raceCompressors(context, writers(contents, isStored), restore, joined);
    yield { title: `AES-256, writing ${title}`, rows: writing, targets: [speedTarget(writing, [PEER], 1)] };
    const entries = contents.map((data, index) => ({ name: `f${index}`, data }));
    const archive = zip(entries, { cipher: password(SECRET), method: isStored ? 'store' : 'deflate' });
    const reading = await raceDecompressors(context, READERS, () => archive, joined);
    yield { title: `AES-256, reading ${title}`, rows: reading, targets: [speedTarget(reading, [PEER], 1)] };
  }
}
