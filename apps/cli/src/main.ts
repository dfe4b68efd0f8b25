/** One run of the command, from its arguments to its exit status. */
import { CommanderError } from 'commander';
import { createProgram, normalizeArguments } from './program.js';
import { ClosedPipe, UsageError, failureCount, reportFailure, resetFailureCount } from './report.js';

/** What a shell reports of a program that SIGPIPE has ended. */
const CLOSED_PIPE_STATUS = 141;

/** Runs may follow one another in a process. They cannot overlap, since they share its standard streams. */
export async function main(args: string[]): Promise<number> {
  resetFailureCount();
  try {
    await createProgram().parseAsync(normalizeArguments(args), { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (error instanceof ClosedPipe) return CLOSED_PIPE_STATUS;
    reportFailure(undefined, error);
    if (error instanceof UsageError) return 2;
  }
  return failureCount() > 0 ? 1 : 0;
}
