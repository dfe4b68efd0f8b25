import { basename, dirname } from 'node:path';
import { pathIn, textOfName } from '@lz/archive/internal/files';
import type { OriginalFile } from '@lz/facts/internal';
import { methodOfFileName, type Method } from '@lz/registry';
import { copiedWithin, decodeSource, type DecodeFlags } from '../decoding.js';
import { isPlain } from '../identify.js';
import { STANDARD, nameOf, type Source } from '../io/source.js';
import { listInputs } from '../io/walk.js';
import { UsageError, attempt, warn } from '../report.js';
import {
  checkTransferFlags,
  givenTarget,
  transfer,
  type Conversion,
  type TransferFlags,
  type Written,
} from '../transfer.js';

export type DecompressFlags = TransferFlags & DecodeFlags;

/** More than the fields before the end of a name can take. */
const MAX_HEADER_LENGTH = 1 << 18;

export function refuseTerminal(paths: string[]): void {
  if ((paths.length === 0 || paths.includes(STANDARD)) && process.stdin.isTTY) {
    throw new UsageError('compressed data is not read from a terminal (name a file)');
  }
}

/** A file's name without the extension of a compressed one; undefined if it has none. */
export function plainNameOf(path: string, suffix: string | undefined): string | undefined {
  const name = basename(path);
  if (suffix && name.length > suffix.length && name.endsWith(suffix)) return name.slice(0, -suffix.length);
  return methodOfFileName(name)?.originalName;
}

/** For `-N`. A damaged header is left for the decoder to report. */
async function readOriginal(source: Source, method: Method): Promise<OriginalFile | undefined> {
  return method.original?.read(await source.peek(MAX_HEADER_LENGTH)).catch(() => undefined);
}

/** The name in a header could be any path, so only its last part is used. */
function outputPath(path: string, stored: Uint8Array | undefined, flags: DecompressFlags): string {
  const storedName = basename(stored ? textOfName(stored) : '');
  const name = /^\.{0,2}$/.test(storedName) ? plainNameOf(path, flags.suffix) : storedName;
  if (name !== undefined) return pathIn(dirname(path), name);
  warn(path, `unknown extension, so the output is ${path}.out`, flags.quiet);
  return `${path}.out`;
}

async function convert(source: Source, flags: DecompressFlags): Promise<Conversion> {
  // As `zcat -f` does.
  if (flags.force && givenTarget(source.path, flags) === STANDARD && (await isPlain(source, flags.method)))
    return { pieces: copiedWithin(source, flags.maxOutput), compressed: false, defaultPath: () => STANDARD };
  const decoding = await decodeSource(source, flags);
  const original = flags.name ? await readOriginal(source, decoding.method) : undefined;
  return {
    pieces: decoding.pieces,
    compressed: false,
    defaultPath: () => outputPath(source.path, original?.name, flags),
    mtime: original?.mtime,
    mustKeepInput: () => decoding.trailingError !== undefined,
  };
}

export async function decompress(paths: string[], flags: DecompressFlags): Promise<void> {
  checkTransferFlags(paths, flags);
  refuseTerminal(paths);
  const objection = (path: string): string | undefined =>
    plainNameOf(path, flags.suffix) === undefined ? 'has no extension of a compressed file' : undefined;
  const written: Written = new Map();
  for await (const path of listInputs(paths, flags, objection)) {
    await attempt(nameOf(path), () => transfer(path, flags, written, (source) => convert(source, flags)));
  }
}
