#!/usr/bin/env node
import { collectBeforeExit } from './io/garbage.js';
import { commandArguments } from './io/names.js';
import { main } from './main.js';

// A failed write is handled where it is awaited; without listeners it would also be an uncaught error.
process.stdout.on('error', () => {});
process.stderr.on('error', () => {});

process.exitCode = await main(commandArguments());
collectBeforeExit();
