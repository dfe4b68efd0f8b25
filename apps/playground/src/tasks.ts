/** All work on data. It runs in the worker. */
import { ARCHIVE as CAB } from '@lz/cab/facts';
import { entropy } from '@lz/core';
import type { Bytes } from '@lz/core/internal';
import type { ArchiveEntry, ArchiveReader } from '@lz/core/archive';
import { detect, loadMethod, methodOfFileName } from '@lz/registry';
import { explain } from '@lz/registry/explain';
import { ARCHIVE as ZIP } from '@lz/zip/facts';

export interface Result {
  method: string;
  bytes: number;
  compressMBps: number;
  decompressMBps: number;
}

/** A browser's clock is coarse, so quick work is repeated. */
function timed(work: () => Bytes): [Bytes, number] {
  for (let runs = 1, start = performance.now(); ; runs++) {
    const result = work();
    if (performance.now() - start > 15) return [result, (performance.now() - start) / runs];
  }
}

async function openArchive(data: Uint8Array): Promise<ArchiveReader<ArchiveEntry> | undefined> {
  if (CAB.recognizes(data)) return (await import('@lz/cab')).openCab(data);
  if (!ZIP.recognizes(data)) return undefined;
  return (await import('@lz/zip')).openZip(data, { codecs: await Promise.all(ZIP.codecs.map(loadMethod)) });
}

export const TASKS = {
  explain,
  entropy: (data: Uint8Array): number => entropy(data),

  async measure(method: string, data: Uint8Array, options: object): Promise<Result> {
    const codec = await loadMethod(method);
    const [packed, packMs] = timed(() => codec.compress(data, options));
    const [unpacked, unpackMs] = timed(() => codec.decompress(packed, options));
    if (unpacked.length !== data.length || unpacked.some((byte, index) => byte !== data[index]))
      throw new Error(`${method} gave wrong bytes`);
    return {
      method,
      bytes: packed.length,
      compressMBps: data.length / 1000 / packMs,
      decompressMBps: data.length / 1000 / unpackMs,
    };
  },

  compress: async (method: string, data: Uint8Array, options: object): Promise<Bytes> =>
    (await loadMethod(method)).compress(data, options),

  /** What a compressed file or an archive holds; nothing for other files. */
  async list(name: string, data: Uint8Array): Promise<{ name: string; size: number; index: number }[]> {
    const archive = await openArchive(data);
    if (archive)
      return archive.entries.flatMap((entry, index) =>
        entry.type === 'file' ? [{ name: entry.name, size: entry.size, index }] : [],
      );
    const inner = await TASKS.extract(name, data, 0);
    return inner ? [{ name: methodOfFileName(name)?.originalName ?? `${name}.out`, size: inner.length, index: 0 }] : [];
  },

  async extract(name: string, data: Uint8Array, index: number): Promise<Bytes | undefined> {
    const archive = await openArchive(data);
    if (archive) return archive.read(archive.entries[index]);
    // Plain text can pass for zlib's weak header, so formats with no magic need their extension.
    const found = detect(data);
    return (await (found?.magic.length ? found : methodOfFileName(name)?.method)?.load())?.decompress(data);
  },
};

export type Tasks = typeof TASKS;
