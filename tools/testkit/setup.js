/** Runs before each test file, which may get a process that other files have used. */
import { vi } from 'vitest';
// Scratch that is made before this import would never be overwritten, in this file or a later one.
import './dist/scratch.js';

vi.useRealTimers();
vi.unstubAllEnvs();
vi.unstubAllGlobals();
