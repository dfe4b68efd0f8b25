/** Outputs that the user names, and that must be written to where they are. */
import type { Stats } from 'node:fs';
import { open } from 'node:fs/promises';
import { isatty } from 'node:tty';
import { descriptorOf } from './descriptors.js';
import { onDisk } from './names.js';
import { STDOUT, writeToDescriptor, writeToFile, writeToStdout, type Pieces } from './sink.js';

export const TO_TERMINAL = 'compressed data is not written to a terminal (redirect it, or use -o)';

/**
 * Devices, named pipes and open files, such as /dev/null and /dev/fd/3, are written to and never replaced.
 * @returns How many bytes were written; undefined, with no piece taken, for an ordinary file.
 */
export async function writeInPlace(
  path: string,
  existing: Stats,
  pieces: Pieces,
  compressed: boolean,
): Promise<number | undefined> {
  const descriptor = descriptorOf(path);
  if (existing.isFile() && !descriptor) return undefined;
  if (existing.isFile() && descriptor?.isOurs) return writeToDescriptor(path, descriptor.number, pieces);
  // It may be a socket, which cannot be opened.
  if (descriptor?.isOurs && descriptor.number === STDOUT && !isatty(STDOUT)) return writeToStdout(pieces);
  const device = await open(onDisk(path), 'a');
  try {
    if (compressed && isatty(device.fd)) throw new Error(TO_TERMINAL);
    return await writeToFile(path, device, pieces);
  } finally {
    await device.close();
  }
}
