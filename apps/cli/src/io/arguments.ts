/** The bytes of the command's arguments and environment, which Node gives only as UTF-8. */
import { readFileSync } from 'node:fs';
import { textOfName } from '@lz/archive/internal/files';

/** Node has replaced the bytes of the arguments that are not UTF-8, but Linux still has them. */
export function commandArguments(): string[] {
  const given = process.argv.slice(2);
  if (!given.some((word) => word.includes('\ufffd'))) return given;
  try {
    const words = readFileSync('/proc/self/cmdline', 'latin1').split('\0');
    const raw = words.slice(-1 - given.length, -1).map((word) => Buffer.from(word, 'latin1'));
    return given.every((word, index) => word === raw[index]?.toString()) ? raw.map(textOfName) : given;
  } catch {
    return given;
  }
}

/** As for the arguments, Linux still has a variable's own bytes. Undefined elsewhere. */
export function environmentBytes(name: string): Uint8Array | undefined {
  try {
    const variable = readFileSync('/proc/self/environ', 'latin1')
      .split('\0')
      .find((text) => text.startsWith(`${name}=`));
    const bytes = Buffer.from(variable?.slice(name.length + 1) ?? '', 'latin1');
    return bytes.toString() === process.env[name] ? bytes : undefined;
  } catch {
    return undefined;
  }
}
