/** The races that run in a browser. The page fetches its job, and posts the sections or what went wrong. */
import * as gzip from '@lz/deflate/gzip';
import { useSimd } from '@lz/deflate/simd';
import * as fflate from 'fflate';
import * as pako from 'pako';
import { call, callInPieces, raceCompressors, raceDecompressors, type Contender } from '../race.js';
import type { Section } from '../results.js';

export interface Job {
  rounds: number;
  /** Input `n` is at `/plain/n`, and as `node:zlib` compresses it at `/packed/n`. */
  count: number;
}

export type Outcome = { sections: Section[] } | { error: string };

const fetchAll = (folder: string, count: number): Promise<Uint8Array[]> =>
  Promise.all(
    Array.from(
      { length: count },
      async (_, index) => new Uint8Array(await (await fetch(`/${folder}/${index}`)).arrayBuffer()),
    ),
  );

/** The quickest way through a built-in stream: one write, and no `Blob` or `Response` to copy through. */
function builtIn(Stream: typeof CompressionStream | typeof DecompressionStream): Contender {
  const work = async (input: Uint8Array): Promise<Uint8Array[]> => {
    const { readable, writable } = new Stream('gzip');
    const [reader, writer] = [readable.getReader(), writable.getWriter()];
    const written = writer.write(input as BufferSource).then(() => writer.close());
    const pieces: Uint8Array[] = [];
    for (let next; !(next = await reader.read()).done;) pieces.push(next.value);
    await written;
    return pieces;
  };
  return callInPieces('the built-in stream', work, 'its pieces are not joined');
}

function ours(work: (input: Uint8Array) => Uint8Array): Contender[] {
  return [true, false].map((on) =>
    call(
      on ? '@lz' : '@lz, plain',
      (input) => {
        if (useSimd(on) !== on) throw new Error('the kernel could not be compiled');
        return work(input);
      },
      on ? 'after useSimd()' : 'the default here',
    ),
  );
}

async function races({ rounds, count }: Job): Promise<Section[]> {
  const [inputs, packed] = [await fetchAll('plain', count), await fetchAll('packed', count)];
  const unpackers = [
    ...ours((input) => gzip.decompress(input)),
    builtIn(DecompressionStream),
    call('pako', (input) => pako.ungzip(input)),
    call('fflate', (input) => fflate.gunzipSync(input), 'does not check the CRC'),
  ];
  const packers = [
    ...ours((input) => gzip.compress(input)),
    builtIn(CompressionStream),
    call('pako', (input) => pako.gzip(input)),
    call('fflate', (input) => fflate.gzipSync(input)),
  ];
  const unpacking = await raceDecompressors({ rounds, inputs }, unpackers, (input) => packed[inputs.indexOf(input)]);
  const packing = await raceCompressors({ rounds, inputs }, packers, (output) => pako.ungzip(output));
  return [
    { title: 'gunzip', rows: unpacking, targets: [] },
    { title: 'gzip, level 6', rows: packing, targets: [] },
  ];
}

const outcome: Outcome = await races((await (await fetch('/job')).json()) as Job).then(
  (sections) => ({ sections }),
  (error: unknown) => ({ error: String(error) }),
);
await fetch('/outcome', { method: 'POST', body: JSON.stringify(outcome) });
