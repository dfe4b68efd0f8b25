/** A bare `npm test`, once the workspace is built: has turbo run every package's tests, and prints the summary. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { ROOT, rootManifest } from './programs.js';
import { fileNamesDigest, machineDigest } from './test-inputs.js';
import { TestSummary } from './test-summary.js';

// Grouped, since a replayed log and a live one could otherwise share a line.
const TURBO = 'turbo run test --continue=dependencies-successful --ui=stream --log-order=grouped --log-prefix=task';

const IS_WINDOWS = process.platform === 'win32';

// Each package's tests start in its own folder, where a relative path would mean another place.
const shared = resolve(ROOT, process.env.LZ_SHARED ?? '../shared');
const start = Date.now();
const turbo = spawn('npx', ['--yes', rootManifest().packageManager, 'exec', ...TURBO.split(' ')], {
  cwd: ROOT,
  env: {
    ...process.env,
    LZ_SHARED: shared,
    LZ_MACHINE_DIGEST: machineDigest(process.env.PATH ?? '', shared),
    LZ_FILE_NAMES_DIGEST: fileNamesDigest(ROOT),
    TURBO_TELEMETRY_DISABLED: '1',
    // There turbo would put its own marks around each log.
    GITHUB_ACTIONS: undefined,
  },
  stdio: ['ignore', 'pipe', 'pipe'],
  shell: IS_WINDOWS,
  // npx does not hand a signal on to turbo, so it goes to a process group that has both.
  detached: !IS_WINDOWS,
});
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
  process.on(signal, () => process.kill(IS_WINDOWS ? turbo.pid : -turbo.pid, signal));

const summary = new TestSummary(console.log);
for (const input of [turbo.stdout, turbo.stderr]) createInterface({ input }).on('line', (line) => summary.add(line));
const [status] = await once(turbo, 'close');
summary.end(status === 0, Math.round((Date.now() - start) / 1000));
process.exitCode = status ?? 1;
