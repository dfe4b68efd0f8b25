import type { Entry } from '@lz/archive';
import { nameOnDisk, originalName } from '@lz/archive/internal/node';
import { forEachEntry } from '../archives/entries.js';
import { forEachInput, type InspectFlags } from '../archives/inspecting.js';
import { Table, count, percent } from '../format.js';
import { Printer } from '../io/stdout.js';
import { say } from '../report.js';

interface Summary {
  file: string;
  /** In an archive: the entry's name. */
  entry?: string;
  method: string;
  /** Null where files are compressed together. */
  compressedBytes: number | null;
  originalBytes: number;
}

/** An archive may have millions of entries, so a listing holds no more of each than it must. */
interface Listing {
  add(summary: Summary, entry?: Entry): Promise<void> | void;
  end(): Promise<void>;
}

function jsonListing(printer: Printer): Listing {
  let isEmpty = true;
  return {
    add({ file, method, compressedBytes, originalBytes }, entry) {
      // JSON is for programs, which may not take the escapes that stand for bytes.
      const facts = entry && { entry: originalName(entry), mtime: entry.mtime, type: entry.type, target: entry.target };
      const ratio = originalBytes === 0 || compressedBytes === null ? null : compressedBytes / originalBytes;
      const item = JSON.stringify([{ file, ...facts, method, compressedBytes, originalBytes, ratio }], null, 2).slice(
        1,
        -2,
      );
      const separator = isEmpty ? '[' : ',';
      isEmpty = false;
      return printer.add(separator + item);
    },
    end: async () => printer.add(isEmpty ? '[]\n' : '\n]\n'),
  };
}

/** Longer names are shortened in a table, which holds each until the end. `--json` has all of them. */
const MAX_SHOWN_LENGTH = 1 << 12;

function tableListing(printer: Printer, namesFiles: boolean): Listing {
  let table: Table | undefined;
  return {
    add({ file, entry, method, compressedBytes, originalBytes }) {
      const name = entry === undefined ? file : namesFiles ? `${file}: ${entry}` : entry;
      (table ??= new Table(['method', 'compressed', 'original', 'ratio', 'name'], 'lrrrl')).add([
        method,
        compressedBytes === null ? '-' : count(compressedBytes),
        count(originalBytes),
        compressedBytes === null ? '-' : percent(compressedBytes, originalBytes),
        name.length > MAX_SHOWN_LENGTH ? `${name.slice(0, MAX_SHOWN_LENGTH)}…` : name,
      ]);
    },
    async end() {
      for (const text of table?.texts() ?? []) await printer.add(text);
    },
  };
}

export async function list(paths: string[], flags: InspectFlags): Promise<void> {
  const printer = new Printer();
  const listing = flags.json ? jsonListing(printer) : tableListing(printer, paths.length > 1 || !!flags.recursive);
  /** The last input whose entries are not shown. */
  let unlisted: string | undefined;
  await forEachInput(paths, flags, {
    looksInside: flags.entries ?? false,
    stream({ name: file, size, bytesRead }, { codecs, format }, originalBytes) {
      if (format) unlisted = `${file} holds a ${format.likeness.title} archive`;
      return listing.add({ file, method: codecs[0].method.name, compressedBytes: size ?? bytesRead, originalBytes });
    },
    archive: (source, reader, reading) =>
      forEachEntry(source, reader, reading, flags.quiet || (flags.json && process.stdout.isTTY), (entry) => {
        const { method, compressedSize: compressedBytes = null, size = 0, target } = entry;
        const originalBytes = target === undefined ? size : 0;
        return listing.add(
          { file: source.name, entry: nameOnDisk(entry), method, compressedBytes, originalBytes },
          entry,
        );
      }),
  });
  await listing.end();
  await printer.flush();
  if (unlisted && process.stdout.isTTY && !flags.quiet && !flags.json)
    say(undefined, `${unlisted}; --entries lists its files`);
}
