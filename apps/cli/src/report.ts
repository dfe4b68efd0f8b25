/** Messages and exit status. */
import { getSystemErrorMap } from 'node:util';
import { isLzError, type LzError } from '@lz/core';
import { bytesOfName, isUnicode } from './io/names.js';

/** The command line is wrong: exit status 2. */
export class UsageError extends Error {}

/** Whoever read standard output has gone, as `head` does: the command ends without a word, and with the status of SIGPIPE. */
export class ClosedPipe extends Error {}

/** Names come from files and archives, and must not be able to steer the terminal or break the line. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069\udc80-\udcff]/gu, (character) => {
    const code = (isUnicode(character) ? character.charCodeAt(0) : bytesOfName(character)[0]).toString(16);
    return code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`;
  });
}

/** What stands for the libraries' options here. The others cannot be set. */
const FLAGS: Record<string, string | undefined> = {
  maxOutputLength: '--max-output',
  maxWindowSize: '--set maxWindowSize',
  outputLength: '--set outputLength',
  requireEnd: '--no-require-end',
  trailing: '--ignore-trailing',
  trustDirectory: 'extract --salvage',
};

function describeLzError({ entry, reason, code, offset, limit, option }: LzError, isEntryNamed: boolean): string {
  const flag = FLAGS[limit ?? option ?? ''];
  const subject = entry === undefined || isEntryNamed ? '' : `${entry}: `;
  return `${subject}${reason} (${code} at byte ${offset}${flag ? `; see ${flag}` : ''})`;
}

/** @param isEntryNamed The line starts with the name of the entry that the error concerns. */
export function describeError(error: unknown, isEntryNamed = false): string {
  if (isLzError(error)) return describeLzError(error, isEntryNamed);
  const { errno, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno ?? 0)?.[1] ?? message ?? String(error);
}

/** One line on standard error. */
export function say(name: string | undefined, message: string): void {
  process.stderr.write(`${printable(name === undefined ? `lz: ${message}` : `lz: ${name}: ${message}`)}\n`);
}

export function warn(name: string, message: string, quiet?: boolean): void {
  if (!quiet) say(name, `warning: ${message}`);
}

let failures = 0;

/** How many have been reported in this run. */
export const failureCount = (): number => failures;

export function resetFailureCount(): void {
  failures = 0;
}

export function reportFailure(name: string | undefined, error: unknown, isEntry = false): void {
  failures++;
  say(name, describeError(error, isEntry));
}

/** Does the work for one file or entry. Its failure is reported, and does not stop the others. @returns That failure. */
export async function attempt(name: string, work: () => unknown, isEntry = false): Promise<unknown> {
  try {
    await work();
    return undefined;
  } catch (error) {
    if (error instanceof ClosedPipe || error instanceof UsageError) throw error;
    reportFailure(name, error, isEntry);
    return error;
  }
}
