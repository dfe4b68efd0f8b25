import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { inBrowsers } from '../browser/serve.js';
import type { Suite } from '../results.js';
import { pack as packZstd } from '../zstd-streams.js';
import { pack as packLz4 } from './lz4.js';

export const gzipInBrowsers: Suite = (context) =>
  inBrowsers(context, { script: 'gzip-page.js', packers: { gzip: gzipSync } });

export const zstdAndLz4InBrowsers: Suite = (context) => {
  const body = readFileSync(new URL('../node_modules/@bokuweb/zstd-wasm/dist/web/zstd.wasm', import.meta.url));
  return inBrowsers(context, {
    script: 'zstd-lz4-page.js',
    packers: { zstd: packZstd, lz4: packLz4 },
    files: new Map([['/zstd.wasm', { type: 'application/wasm', body }]]),
  });
};
