import { readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute } from 'node:path';
import { onDisk, pathIn, textOfName } from './names.js';

const MAX_LINKS = 40;

export const realPathOf = (path: string): string => textOfName(realpathSync.native(onDisk(path), 'buffer'));

/**
 * The open file that a path such as /dev/stdout or /dev/fd/3 stands for. Such a file must not be opened anew or
 * replaced: what it already holds would be lost, and so would what is written to it later.
 */
export function descriptorOf(path: string): { number: number; isOurs: boolean } | undefined {
  try {
    for (let links = 0; links < MAX_LINKS; links++) {
      const folder = realPathOf(dirname(path));
      const match = /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd$/.exec(folder);
      if (match) return { number: Number(basename(path)), isOurs: !match[1] || Number(match[1]) === process.pid };
      const target = textOfName(readlinkSync(onDisk(path), 'buffer'));
      path = isAbsolute(target) ? target : pathIn(folder, target);
    }
  } catch {
    // It is no link.
  }
  return undefined;
}
