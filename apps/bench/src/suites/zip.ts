import { openZip, unzip, zip } from '@lz/zip';
import AdmZip from 'adm-zip';
import * as fflate from 'fflate';
import JSZip from 'jszip';
import { chunksOf, slices } from '../corpus.js';
import { measureMemory, repeated } from '../memory.js';
import { call, callInPieces, raceCompressors, raceDecompressors, type Contender } from '../race.js';
import { atMost, speedTarget, type Context, type Section } from '../results.js';
import { median } from '../statistics.js';

const NATIVE = 'calls native zlib';
const JAVASCRIPT_PEERS = ['fflate', 'JSZip'];

const unzipWithFflate = (archive: Uint8Array): Uint8Array[] => Object.values(fflate.unzipSync(archive));

const unzipWithJsZip: Contender = {
  name: 'JSZip',
  prepare: (archive) => async () => {
    const pieces: Uint8Array[] = [];
    for (const file of Object.values((await JSZip.loadAsync(archive)).files))
      pieces.push(await file.async('uint8array'));
    return () => Buffer.concat(pieces);
  },
};

/** 10,000 pieces of 2 kB, from the start of each input. */
export const smallFiles = (inputs: Uint8Array[]): Uint8Array[] =>
  chunksOf(Buffer.concat([...repeated(slices(inputs, 3e6), 2e7)]), 2000);

export async function* zipSpeed(context: Context): AsyncGenerator<Section> {
  for (const [title, contents] of [
    ['10,000 files of 2 kB', smallFiles(context.inputs)],
    ['the files', context.inputs],
  ] as const) {
    const files = Object.fromEntries(contents.map((data, index) => [`f${String(index).padStart(5, '0')}`, data]));
    const joined = [Buffer.concat(contents)];
    const packers = [
      call('@lz', () => zip(files)),
      call('fflate', () => fflate.zipSync(files)),
      call('JSZip', () =>
        Object.entries(files)
          .reduce((archive, [name, data]) => archive.file(name, data), new JSZip())
          .generateAsync({ type: 'uint8array', compression: 'DEFLATE' }),
      ),
      call(
        'adm-zip',
        () => {
          const archive = new AdmZip();
          for (const [name, data] of Object.entries(files))
            archive.addFile(name, Buffer.from(data.buffer, data.byteOffset, data.length));
          return archive.toBuffer();
        },
        NATIVE,
      ),
    ];
    const packing = await raceCompressors(
      context,
      packers,
      (archive) => Buffer.concat(unzipWithFflate(archive)),
      joined,
    );
    yield { title: `zipping ${title}`, rows: packing, targets: [speedTarget(packing, JAVASCRIPT_PEERS, 1.5)] };
    const unpackers = [
      callInPieces('@lz', (archive) => unzip(archive).map((entry) => entry.data)),
      callInPieces('fflate', unzipWithFflate, 'does not check the CRC'),
      { ...unzipWithJsZip, note: 'does not check the CRC' },
      callInPieces(
        'adm-zip',
        (archive) => new AdmZip(Buffer.from(archive.buffer)).getEntries().map((entry) => entry.getData()),
        NATIVE,
      ),
    ];
    const unpacking = await raceDecompressors(context, unpackers, () => zip(files), joined);
    yield { title: `unzipping ${title}`, rows: unpacking, targets: [speedTarget(unpacking, JAVASCRIPT_PEERS, 1.5)] };
  }
}

/** Writes 5 GiB, stored, to the file that it is given, reads it back, and prints a byte if all was there. */
const WRITE_AND_READ = `
  const [zipUrl, nodeUrl, path] = process.argv.slice(1);
  const [{ openZip, zipChunks }, { fileSource }, { open, rm }] = await Promise.all([zipUrl, nodeUrl, 'node:fs/promises'].map((url) => import(url)));
  const chunk = new Uint8Array(2 ** 20).fill(7);
  const data = (async function* () { for (let left = 5120; left > 0; left--) yield chunk; })();
  const file = await open(path, 'w+');
  await rm(path);
  for await (const piece of zipChunks([{ name: 'big', data, method: 'store' }, { name: 'small', data: 'a' }])) await file.write(piece);
  const archive = await openZip(await fileSource(file));
  let length = 0;
  for (const entry of archive.entries) for await (const piece of archive.chunks(entry)) length += piece.length;
  if (length === 5 * 2 ** 30 + 1) console.log();`;

export async function* zipScale({ scratch, rounds }: Context): AsyncGenerator<Section> {
  const args = [
    '--input-type=module',
    '-e',
    WRITE_AND_READ,
    import.meta.resolve('@lz/zip'),
    import.meta.resolve('@lz/core/node'),
    `${scratch}/big.zip`,
  ];
  const { peakMB, outputBytes } = await measureMemory(args, []);
  if (outputBytes !== 1) throw new Error('the 5 GiB archive did not come back whole');
  const listingTime = async (count: number): Promise<number> => {
    const archive = zip(
      Array.from({ length: count }, (_, index) => ({ name: `folder/${index}` })),
      { method: 'store' },
    );
    const times = [];
    for (let round = 0; round < rounds; round++) {
      const start = performance.now();
      await openZip(archive);
      times.push(performance.now() - start);
    }
    return median(times);
  };
  const targets = [
    atMost('peak resident MB for a 5 GiB archive, written and read', peakMB, 200),
    atMost(
      'time to list 100,000 entries over that for 25,000',
      (await listingTime(100_000)) / (await listingTime(25_000)),
      6,
    ),
  ];
  yield { title: 'ZIP at scale', rows: [], targets };
}
