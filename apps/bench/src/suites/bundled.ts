/** Every codec in an app's bundle, beside the same codec from its package. */
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import type { Codec } from '@lz/core';
import { thisBuild } from '../builds.js';
import { BUNDLERS, loadBundled, type OneShotCodec } from '../bundlers.js';
import { slices } from '../corpus.js';
import { call, raceCompressors, raceDecompressors } from '../race.js';
import { atLeast, type Context, type Row, type Section } from '../results.js';

const BOUND = 0.9;

/** Of each file. xz takes a second for it. */
const SLICE = 2_000_000;

/** The URL of each method's entry, by the method's name. */
async function codecEntries(): Promise<Map<string, string>> {
  const entries = new Map<string, string>();
  for (const url of thisBuild().entries.values()) {
    const { info, compress } = (await import(url)) as Partial<Codec>;
    if (info && compress) entries.set(info.name, url);
  }
  // A browser's bundle has no kernel unless it asks for one.
  for (const method of ['gzip', 'zstd', 'lz4']) {
    entries.set(`${method} without SIMD`, entries.get(method)!.replace('/dist/node/', '/dist/'));
  }
  return entries;
}

function sectionOf(title: string, rows: Row[]): Section {
  const [packaged, ...bundled] = rows;
  const targets = bundled.map(({ name, MBps }) =>
    atLeast(`speed with ${name} over the package`, MBps / packaged.MBps, BOUND),
  );
  return { title, rows, targets };
}

export async function* bundledSpeed(context: Context): AsyncGenerator<Section> {
  const inputs = slices(context.inputs, SLICE);
  for (const [method, url] of await codecEntries()) {
    if (context.match && !context.match.test(method)) continue;
    const folder = mkdtempSync(join(context.scratch, 'bundle-'));
    const packaged = (await import(url)) as Codec;
    const codecs = new Map<string, OneShotCodec>([['package', packaged]]);
    for (const bundler of Object.keys(BUNDLERS)) codecs.set(bundler, await loadBundled(bundler, url, folder));

    // Outputs are checked by the contender itself, so that each has had the same work when it is timed.
    const packers = [...codecs].map(([name, codec]) => call(name, (input) => codec.compress(input)));
    const packing = await raceCompressors(
      context,
      packers,
      (packed, _, name) => codecs.get(name)!.decompress(packed),
      inputs,
    );
    yield sectionOf(`${method} encoding, bundled`, packing);
    const unpackers = [...codecs].map(([name, codec]) => call(name, (input) => codec.decompress(input)));
    const unpacking = await raceDecompressors(context, unpackers, (input) => packaged.compress(input), inputs);
    yield sectionOf(`${method} decoding, bundled`, unpacking);
  }
}
