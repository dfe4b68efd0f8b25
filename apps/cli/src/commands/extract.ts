import { chmodSync, lutimesSync, mkdirSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { ArchiveEntry } from '@lz/core/archive';
import { meter, totalSize, withArchive } from '../archives/open.js';
import { checkLinkTarget, makeFolders, safeParts } from '../archives/paths.js';
import { writeAtomically } from '../io/atomic-file.js';
import { nameOf, withSource } from '../io/source.js';
import { withProgress } from '../progress.js';
import { attempt, reportFailure, say } from '../report.js';

interface ExtractFlags {
  directory?: string;
  force?: boolean;
  maxOutput?: number;
  encoding?: string;
  verbose?: boolean;
  quiet?: boolean;
}

const MAX_LINK_LENGTH = 4096;

/** A name stands for its entry, or for all under its folder. */
function choose(entries: readonly ArchiveEntry[], names: string[]): readonly ArchiveEntry[] {
  const matches = (entry: ArchiveEntry, name: string): boolean =>
    entry.name === name || entry.name.startsWith(name.replace(/\/?$/, '/'));
  for (const name of names)
    if (!entries.some((entry) => matches(entry, name))) reportFailure(name, new Error('is not in the archive'));
  return names.length === 0 ? entries : entries.filter((entry) => names.some((name) => matches(entry, name)));
}

/** Writes entries under one folder. */
class Extraction {
  private readonly root: string;
  private readonly replace: boolean;
  private readonly made = new Set<string>();
  private readonly folders = new Map<string, ArchiveEntry>();

  constructor(root: string, replace: boolean) {
    mkdirSync(root, { recursive: true });
    this.root = root;
    this.replace = replace;
  }

  async write(entry: ArchiveEntry, data: AsyncIterable<Uint8Array>): Promise<void> {
    const { type, mode, mtime } = entry;
    const parts = safeParts(entry.name);
    if (type === 'folder') return void this.folders.set(makeFolders(this.root, parts, this.made), entry);
    if (parts.length === 0) throw new Error('refused: it has no name');
    const path = join(makeFolders(this.root, parts.slice(0, -1), this.made), parts[parts.length - 1]);
    if (type === 'file')
      return void (await writeAtomically(path, data, { replace: this.replace, attributes: { mode, mtime } }));
    if (entry.size > MAX_LINK_LENGTH) throw new Error("refused: the link's target is too long");
    const target = (await buffer(data)).toString();
    checkLinkTarget(target, parts.length - 1);
    if (this.replace) rmSync(path, { force: true });
    symlinkSync(target, path);
    lutimesSync(path, mtime, mtime);
  }

  /** Folders get their mode and time last, from the inside out. Those that were there before are left alone. */
  finish(): void {
    for (const [path, { mode, mtime }] of [...this.folders].sort(([a], [b]) => b.length - a.length)) {
      if (!this.made.has(path)) continue;
      utimesSync(path, mtime, mtime);
      if (mode !== undefined) chmodSync(path, mode & 0o777);
    }
  }
}

export function extract(path: string, names: string[], flags: ExtractFlags): Promise<void> {
  return attempt(nameOf(path), () =>
    withSource(path, (source) =>
      withArchive(path, source, flags.encoding, async (archive) => {
        const entries = choose(archive.inOrder, names);
        const extraction = new Extraction(flags.directory ?? '.', flags.force ?? false);
        await withProgress(source.name, totalSize(entries), flags.quiet, async (update) => {
          const contents = meter(flags.maxOutput, update);
          for (const entry of entries) {
            if (flags.verbose) say(source.name, entry.name);
            await attempt(`${source.name}: ${entry.name}`, () => extraction.write(entry, contents(archive, entry)));
          }
        });
        extraction.finish();
      }),
    ),
  );
}
