/** Messages and exit status. */
import { bytesOfName, describeSystemError, isUnicode } from '@lz/archive/internal/files';
import { isLzError, type LzError } from '@lz/core';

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

/** What to do about an error, by the library's option that it names. The others cannot be set. */
const ADVICE: Record<string, string | undefined> = {
  allowPlain: 'give --encrypt, or --no-encrypt to write plain entries',
  maxEntries: 'see --max-entries',
  maxOutputLength: 'see --max-output',
  maxWindowSize: 'see --set maxWindowSize',
  outputLength: 'see --set outputLength',
  outsideLinks: 'see --outside-links',
  overwrite: 'use -f to replace it',
  password: 'give --password-file or LZ_PASSWORD',
  requireEnd: 'see --no-require-end',
  salvage: 'see extract --salvage',
  trailing: 'see --ignore-trailing',
  trustDirectory: 'see extract --salvage',
};

/** These concern files and names, and not the bytes of an input. */
const WITHOUT_PLACE = ['LZ_UNSAFE_PATH', 'LZ_EXISTS', 'LZ_NOT_FOUND', 'LZ_CHANGED'];

function describeLzError({ reason, code, offset, limit, option }: LzError): string {
  const hasPlace = !WITHOUT_PLACE.includes(code) && !(code === 'LZ_UNSUPPORTED' && offset === 0);
  const details = [hasPlace && `${code} at byte ${offset}`, ADVICE[limit ?? option ?? '']].filter(Boolean);
  return details.length > 0 ? `${reason} (${details.join('; ')})` : reason;
}

/** Without the name of its entry. */
function reasonOf(error: unknown): string {
  if (isLzError(error)) return describeLzError(error);
  const { entry, cause } = error as { entry?: string; cause?: unknown };
  return describeSystemError(entry === undefined ? error : cause);
}

export function describeError(error: unknown): string {
  const { entry } = error as { entry?: string };
  return entry === undefined ? reasonOf(error) : `${entry}: ${reasonOf(error)}`;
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

/** For a failure whose line comes later, or never. */
export function countFailure(): void {
  failures++;
}

export function reportFailure(name: string | undefined, error: unknown): void {
  countFailure();
  say(name, describeError(error));
}

/** Does the work for one file. Its failure is reported, and does not stop the others. */
export async function attempt(name: string, work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (error instanceof ClosedPipe || error instanceof UsageError) throw error;
    reportFailure(name, error);
  }
}
