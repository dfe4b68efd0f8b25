/** Our ratios beside the published ones. */
import { basename } from 'node:path';
import type { Codec } from '@lz/core';
import { loadMethod } from '@lz/registry';
import { readCorpus, type CorpusFile } from './corpus.js';
import { formatSection } from './print.js';
import { PUBLISHED_FILES, PUBLISHED_ROWS } from './published-ratios.js';
import { atLeast, atMost, type Target } from './results.js';

export interface Comparison {
  method: string;
  setting: string;
  file: string;
  published: number;
  ours: number;
}

interface BlockCodec extends Codec {
  encodeBlock?: Codec['compress'];
  decodeBlock?(encoded: Uint8Array, length: number, options: object): Uint8Array;
}

/** By method: our options for a setting, and the least and most that our ratio may be over the published one. */
const SETUPS: Record<string, { options(setting: string): object; least?: number; most?: number }> = {
  lz77: { options: (window) => ({ window: Number(window), lookahead: 30 }), most: 1.01 },
  lzss: { options: (window) => ({ window: Number(window), lookahead: 30, parse: 'greedy' }), most: 1.01 },
  lz78: { options: (entries) => ({ maxEntries: Number(entries) }), least: 0.99, most: 1.01 },
  lzw: { options: (entries) => ({ maxEntries: Number(entries) }), least: 0.99, most: 1.01 },
  deflate: { options: (codes) => ({ strategy: codes === 'fixed' ? 'fixed' : 'default' }) },
  lzx: { options: () => ({ windowBits: 15 }), most: 1 },
};

/** Each file is one bare block. Files that are not of the corpus are passed over. */
export async function* compareWithPublished(files: CorpusFile[]): AsyncGenerator<Comparison> {
  for (const row of PUBLISHED_ROWS) {
    const [method, setting, ...ratios] = row.split(' ');
    const codec: BlockCodec = await loadMethod(method);
    const options = SETUPS[method].options(setting);
    for (const { name, data } of files) {
      const column = PUBLISHED_FILES.indexOf(basename(name));
      if (column < 0) continue;
      const encoded = codec.encodeBlock?.(data, options) ?? codec.compress(data, options);
      const decoded = codec.decodeBlock?.(encoded, data.length, options) ?? codec.decompress(encoded);
      if (Buffer.compare(decoded, data) !== 0) throw new Error(`${method} gave wrong bytes for ${name}`);
      yield {
        method,
        setting,
        file: basename(name),
        published: Number(ratios[column]),
        ours: encoded.length / data.length,
      };
    }
  }
}

export async function published(folder: string, flags: { json?: boolean }): Promise<void> {
  const rows: Comparison[] = [];
  for await (const row of compareWithPublished(readCorpus(folder))) {
    rows.push(row);
    const figures = `${row.ours.toFixed(4)}  published ${row.published.toFixed(4)}`;
    if (!flags.json) console.log(`${row.method.padEnd(8)}${row.setting.padEnd(8)}${row.file.padEnd(8)}${figures}`);
  }
  if (rows.length === 0) throw new Error(`no Silesia files under ${folder}`);
  const targets = Object.entries(SETUPS).flatMap(([method, { least, most }]): Target[] => {
    const shares = rows.filter((row) => row.method === method).map((row) => row.ours / row.published);
    return [
      ...(least ? [atLeast(`${method}, lowest`, Math.min(...shares), least)] : []),
      ...(most && shares.length > 0 ? [atMost(`${method}, highest`, Math.max(...shares), most)] : []),
    ];
  });
  if (flags.json) console.log(JSON.stringify({ rows, targets }, null, 2));
  else console.log(formatSection({ title: 'Our ratio over the published one', rows: [], targets }));
}
