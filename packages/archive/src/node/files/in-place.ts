/** Outputs that must be written to where they are. */
import type { Stats } from 'node:fs';
import { open } from 'node:fs/promises';
import { isatty } from 'node:tty';
import { descriptorOf } from './descriptors.js';
import { onDisk } from './names.js';
import { writeBehind, writeFullyLater, writeToFile, type Pieces } from './write.js';

export const TO_TERMINAL = 'compressed data is not written to a terminal (redirect it, or name a file)';

/** Devices, named pipes and open files, such as /dev/null and /dev/fd/3, are written to and never replaced. */
export const isWrittenInPlace = (path: string, existing: Stats): boolean =>
  !existing.isDirectory() && (!existing.isFile() || descriptorOf(path) !== undefined);

/** @returns How many bytes were written. */
export async function writeInPlace(
  path: string,
  existing: Stats,
  pieces: Pieces,
  isCompressed: boolean,
): Promise<number> {
  const descriptor = descriptorOf(path);
  if (existing.isFile() && descriptor?.isOurs) return writeToFile(path, descriptor.number, pieces);
  const device = await open(onDisk(path), 'a');
  try {
    if (isCompressed && isatty(device.fd)) throw new Error(TO_TERMINAL);
    return await writeBehind(path, pieces, (piece) => writeFullyLater(device.fd, piece));
  } finally {
    await device.close();
  }
}
