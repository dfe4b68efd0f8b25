/** Does some work for each entry, and decides which errors stop it. */
import { errorWith, isLzError } from '@lz/core/internal';
import type { Entry } from '@lz/facts/internal';
import type { Reader, Selector } from './reader.js';

/** An `LzError` or an error of the system. `entry` has the name of the entry, or the path of the file, if it concerns one. */
export type EntryError = Error & { readonly code: string; readonly entry?: string };

/** Others are mistakes of a program, and always stop the work. */
export const isEntryError = (error: unknown): error is EntryError =>
  isLzError(error) || (error instanceof Error && 'syscall' in error);

/** The same error, for this entry. */
export function concerning(entry: string, error: EntryError): EntryError {
  if (error.entry !== undefined) return error;
  // The error of a stream may be thrown again for the whole archive, so it is not changed.
  if (isLzError(error)) return errorWith(error, { entry });
  return Object.assign(new Error(`${entry}: ${error.message}`, { cause: error }), error, { entry });
}

const isTruncation = (error: unknown): boolean => isLzError(error) && error.code === 'LZ_TRUNCATED';

/**
 * @param onError Gets the error of an entry, and the work goes on. Without it, and where no further entry can be read,
 * the error is thrown.
 */
export async function visit(
  reader: Reader,
  selects: Selector,
  work: (entry: Entry) => unknown,
  onError: ((error: EntryError) => void) | undefined,
): Promise<void> {
  const { lifetime } = reader.opening;
  /** It is reported once the next step has shown that it is not the end of all. */
  let failure: { thrown: EntryError; named: EntryError } | undefined;
  function report(): void {
    const named = failure?.named;
    failure = undefined;
    if (named) onError!(named);
  }
  try {
    for await (const entry of reader.entries(selects)) {
      report();
      try {
        await work(entry);
      } catch (error) {
        lifetime.check();
        if (!isEntryError(error)) throw error;
        const named = concerning(entry.unsafeName ?? entry.name, error);
        if (!onError) throw named;
        failure = { thrown: error, named };
      }
    }
  } catch (error) {
    if (failure && (error === failure.thrown || (isTruncation(error) && isTruncation(failure.thrown))))
      throw failure.named;
    report();
    throw error;
  }
  report();
}
