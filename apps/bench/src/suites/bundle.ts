import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { atMost, type Section } from '../results.js';

/** What an import adds to a browser bundle, minified and gzipped, in kB. */
async function bundleKB(names: string, entry: string): Promise<number> {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ${names} } from '${entry}';`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length / 1000;
}

export async function* bundleSizes(): AsyncGenerator<Section> {
  // Each limit is a guard with about 5% of room. Every bundle has 1 kB of core's checks of options, and ZIP's have 2 to 4 kB
  // of checks of names, entries and headers. The wrappers that keep hot code fast in a bundle add about 5%. zstd and LZ4 have
  // a few hundred bytes that let a kernel take the place of their loops.
  const targets = [
    atMost("gzip's decompress", await bundleKB('decompress', '@lz/deflate/gzip'), 9),
    atMost("gzip's compress and decompress", await bundleKB('compress, decompress', '@lz/deflate/gzip'), 17.3),
    atMost("xz's decompress", await bundleKB('decompress', '@lz/lzma/xz'), 15.7),
    atMost("zstd's decompress", await bundleKB('decompress', '@lz/zstd'), 12.8),
    atMost("LZ4's decompress", await bundleKB('decompress', '@lz/lz4'), 7.9),
    atMost('zip and unzip', await bundleKB('zip, unzip', '@lz/zip'), 33),
    atMost('zipStream', await bundleKB('zipStream', '@lz/zip'), 25.2),
    atMost('openZip', await bundleKB('openZip', '@lz/zip'), 20.8),
  ];
  yield { title: 'Bundle size in kB, minified and gzipped', rows: [], targets };
}
