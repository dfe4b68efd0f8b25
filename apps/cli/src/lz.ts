#!/usr/bin/env node
import { commandArguments } from './io/arguments.js';
import { collectBeforeExit } from './io/garbage.js';
import { main } from './main.js';

// A failed write is handled where it is awaited; without listeners it would also be an uncaught error.
process.stdout.on('error', () => {});
process.stderr.on('error', () => {});

process.exitCode = await main(commandArguments());
collectBeforeExit();
