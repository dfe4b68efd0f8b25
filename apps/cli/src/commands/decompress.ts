import { basename, dirname, join } from 'node:path';
import { methodOfFileName } from '@lz/registry';
import { decode, type DecodeFlags } from '../coding.js';
import { STANDARD, nameOf } from '../io/source.js';
import { listInputs } from '../io/walk.js';
import { UsageError, attempt, say } from '../report.js';
import { checkTransferFlags, transfer, type TransferFlags } from '../transfer.js';

/** The inputs of a command that reads compressed data. */
export function compressedInputs(paths: string[], recursive: boolean | undefined): Iterable<string> {
  if ((paths.length === 0 || paths.includes(STANDARD)) && process.stdin.isTTY) {
    throw new UsageError('compressed data is not read from a terminal (name a file)');
  }
  return listInputs(paths, recursive, (path) => methodOfFileName(basename(path)) !== undefined);
}

/** The name in a gzip header is not used: it could be any path. */
function originalPath(path: string, quiet: boolean | undefined): string {
  const known = methodOfFileName(basename(path));
  if (known) return join(dirname(path), known.originalName);
  if (!quiet) say(path, `warning: unknown extension, so the output is ${path}.out`);
  return `${path}.out`;
}

export async function decompress(paths: string[], flags: TransferFlags & DecodeFlags): Promise<void> {
  checkTransferFlags(paths, flags);
  for (const path of compressedInputs(paths, flags.recursive)) {
    await attempt(nameOf(path), () =>
      transfer(path, flags, async (source) => {
        const decoding = await decode(source, flags);
        return {
          pieces: decoding.pieces,
          compressed: false,
          defaultPath: () => originalPath(path, flags.quiet),
          mustKeepInput: () => decoding.hasTrailingData,
        };
      }),
    );
  }
}
