import { open, type FileHandle } from 'node:fs/promises';
import type { ArchiveSource } from '@lz/core/archive';
import { fileSource } from '@lz/core/node';
import type { EndFlags } from '../decoding.js';
import { findBeside } from '../io/beside.js';
import { STANDARD, onDisk } from '../io/names.js';
import { identityOf, type Source } from '../io/source.js';
import type { Archive, OpenBeside, Opening } from './archive.js';
import { openCabinet } from './cabinet.js';
import { kindByStart } from './detect.js';
import { encodingNamed } from './encoding.js';
import type { ArchiveKind } from './formats.js';
import { cipherToRead } from './password.js';
import { salvageZip } from './salvage.js';
import { openTar } from './tar.js';
import { openZipArchive, openZipStream } from './zip.js';

export interface OpeningFlags extends EndFlags {
  set?: string[];
  encoding?: string;
  passwordFile?: string;
  quiet?: boolean;
}

export async function openingOf(flags: OpeningFlags): Promise<Opening> {
  const { encoding, passwordFile, quiet, set = [], requireEnd, ignoreTrailing } = flags;
  const cipher = cipherToRead({ passwordFile });
  return { encoding: await encodingNamed(encoding), cipher, quiet, set, requireEnd, ignoreTrailing };
}

/** Behind a stub, only the directory tells where the entries start. */
const readsPipeForward = async (source: Source, { forward }: Opening): Promise<boolean> =>
  source.size === undefined &&
  (forward === 'salvage' || (forward === 'pipes' && (await kindByStart(source)) === 'zip'));

/** Opens an archive for the time of `use`. One that is read by its directory, and is not a file, goes into memory first. */
export async function withArchive<Result>(
  source: Source,
  kind: ArchiveKind,
  opening: Opening,
  use: (archive: Archive) => Promise<Result>,
): Promise<Result> {
  if (kind === 'tar') return use(await openTar(source, opening));
  if (kind === 'zip' && (await readsPipeForward(source, opening))) return use(await openZipStream(source, opening));
  const files: FileHandle[] = [];
  const openFile = async (path: string): Promise<ArchiveSource> =>
    fileSource(files[files.push(await open(onDisk(path))) - 1]);
  const openBeside: OpenBeside = async (name) => {
    const path = source.path === STANDARD ? undefined : await findBeside(source.path, name);
    const member = path === undefined ? undefined : await openFile(path);
    if (member) opening.members?.add(identityOf(await files.at(-1)!.stat()));
    return member;
  };
  try {
    const data = source.size === undefined ? await source.peek(Infinity) : await openFile(source.path);
    if (kind === 'cab') return await use(await openCabinet(data, opening, openBeside));
    const openKind = opening.forward === 'salvage' ? salvageZip : openZipArchive;
    return await use(await openKind(source, data, opening, openBeside));
  } finally {
    await Promise.all(files.map((file) => file.close()));
  }
}
