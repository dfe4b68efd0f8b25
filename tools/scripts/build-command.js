/** The root's `prepare` script, which npm runs in its own clone for `npm install git+…`. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, bundleCommand, runQuietly } from './programs.js';

// npm would report success, and leave a link to the clone that it then removes.
if (process.env.npm_config_global === 'true' && !process.env.npm_config_install_links && ROOT.includes('git-clone')) {
  console.error('A global install from git needs --install-links.');
  process.exit(1);
}
// With `--global`, npm installs no build tools into the clone.
if (!existsSync(join(ROOT, 'node_modules/tsup'))) {
  runQuietly('npm', ['install', '--global=false', '--include=dev', '--ignore-scripts', '--no-save'], ROOT);
}
bundleCommand();
