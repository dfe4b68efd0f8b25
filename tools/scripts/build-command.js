/** The root's `prepare` script, which npm runs in its own clone for `npm install git+…`. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runQuietly } from './prepare.js';

// With `--global`, npm installs no build tools into the clone.
if (!existsSync(join(ROOT, 'node_modules/tsup'))) {
  runQuietly('npm', ['install', '--global=false', '--include=dev', '--ignore-scripts', '--no-save'], ROOT);
}
const tsup = 'node_modules/tsup/dist/cli-default.js';
runQuietly('node', [tsup, '--config', 'tools/config/tsup.command.config.ts'], ROOT);
