import { basename } from 'node:path';
import { printable } from './report.js';

/** Work that ends sooner shows no bar. */
const DELAY_MS = 400;

export const showsProgress = (quiet: boolean | undefined): boolean => !quiet && process.stderr.isTTY;

/** Both are in bytes. A total that is given takes the place of the first. */
export type Update = (done: number, total?: number) => void;

/**
 * Runs `work` with a progress bar on standard error, if that is a terminal. `total` is in bytes, if it is known.
 * `clear` takes the bar away until the next `update`, so that a line can be printed.
 */
export async function withProgress<Result>(
  name: string,
  total: number | undefined,
  quiet: boolean | undefined,
  work: (update: Update, clear: () => void) => Promise<Result>,
): Promise<Result> {
  if (!showsProgress(quiet))
    return work(
      () => {},
      () => {},
    );
  const { SingleBar } = await import('cli-progress');
  const start = performance.now();
  let bar: InstanceType<typeof SingleBar> | undefined;
  function update(done: number, whole = total): void {
    const elapsed = performance.now() - start;
    if (elapsed < DELAY_MS) return;
    const fields = {
      name: printable(basename(name)).slice(0, 24),
      megabytes: (done / 1e6).toFixed(0),
      speed: (done / 1e3 / elapsed).toFixed(0),
    };
    if (bar) return bar.update(done, fields);
    bar = new SingleBar({
      format: whole
        ? '{name} [{bar}] {percentage}% {megabytes} MB, {speed} MB/s'
        : '{name} {megabytes} MB, {speed} MB/s',
      barsize: 24,
      clearOnComplete: true,
      // The bar is cut to the terminal's width, which leaves no terminal mode to restore after a signal.
      linewrap: true,
    });
    bar.start(whole || Infinity, done, fields);
  }
  function clear(): void {
    bar?.stop();
    bar = undefined;
  }
  try {
    return await work(update, clear);
  } finally {
    clear();
  }
}
