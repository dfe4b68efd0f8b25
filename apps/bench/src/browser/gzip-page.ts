/** The gzip races that run in a browser. */
import * as gzip from '@lz/deflate/gzip';
import { useSimd } from '@lz/deflate/simd';
import * as fflate from 'fflate';
import * as pako from 'pako';
import { andPlain } from '../plain.js';
import { call, callInPieces, raceCompressors, raceDecompressors, type Contender, type Setting } from '../race.js';
import { fetchStreams, runPage, type Races } from './page.js';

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

const ours = (work: (input: Uint8Array) => Uint8Array): Contender[] => andPlain(useSimd, call('@lz', work));

async function* races(setting: Setting): ReturnType<Races> {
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
  yield ['gunzip', await raceDecompressors(setting, unpackers, await fetchStreams('gzip', setting))];
  yield ['gzip, level 6', await raceCompressors(setting, packers, (output) => pako.ungzip(output))];
}

await runPage(races, [useSimd]);
