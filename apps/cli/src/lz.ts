#!/usr/bin/env node
import { CommanderError } from 'commander';
import { collectBeforeExit } from './io/garbage.js';
import { commandArguments } from './io/names.js';
import { createProgram, normalizeArguments } from './program.js';
import { ClosedPipe, UsageError, reportFailure } from './report.js';

/** What a shell reports of a program that SIGPIPE has ended. */
const CLOSED_PIPE_STATUS = 141;

// A failed write is handled where it is awaited; without listeners it would also be an uncaught error.
process.stdout.on('error', () => {});
process.stderr.on('error', () => {});

try {
  await createProgram().parseAsync(normalizeArguments(commandArguments()), { from: 'user' });
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : 2;
  } else if (error instanceof ClosedPipe) {
    process.exitCode = CLOSED_PIPE_STATUS;
  } else {
    reportFailure(undefined, error);
    if (error instanceof UsageError) process.exitCode = 2;
  }
}
collectBeforeExit();
