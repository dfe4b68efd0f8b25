/** tsup finds this file from the folder of every package. */
import { defineConfig } from 'tsup';
import { packageBuilds } from './tools/config/build/package.js';

export default defineConfig(() => packageBuilds(process.cwd()));
