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
  const targets = [
    atMost("gzip's decompress", await bundleKB('decompress', '@lz/deflate/gzip'), 7),
    // 14.1 kB with a match cache that chains can fill too, and room for core's table of signatures, which gains about
    // ten bytes with every format.
    atMost("gzip's compress and decompress", await bundleKB('compress, decompress', '@lz/deflate/gzip'), 14.2),
    atMost("xz's decompress", await bundleKB('decompress', '@lz/lzma/xz'), 14),
    atMost("zstd's decompress", await bundleKB('decompress', '@lz/zstd'), 10),
    atMost("LZ4's decompress", await bundleKB('decompress', '@lz/lz4'), 6),
    // Each may be 1 kB more than it would be with no passwords, raw entries, split archives and further methods.
    // `zip` also has 0.4 kB for the chain search that keeps a flush quick at DEFLATE's levels 10 to 12.
    atMost('zip and unzip', await bundleKB('zip, unzip', '@lz/zip'), 26.97),
    atMost('zipStream', await bundleKB('zipStream', '@lz/zip'), 18.35),
    atMost('openZip', await bundleKB('openZip', '@lz/zip'), 17.88),
  ];
  yield { title: 'Bundle size in kB, minified and gzipped', rows: [], targets };
}
