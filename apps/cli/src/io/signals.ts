import { removeTemporaries } from '@lz/archive/internal/files';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const;

function onSignal(signal: NodeJS.Signals): void {
  removeTemporaries();
  for (const other of SIGNALS) process.off(other, onSignal);
  if (process.stderr.isTTY) process.stderr.write('\n');
  // Dying of the signal tells a calling shell to stop too.
  process.kill(process.pid, signal);
}

/** Call it before anything is written. The listeners then stay, since a signal that came between two would be lost. */
export function removeTemporariesOnSignal(): void {
  if (process.listenerCount('SIGINT', onSignal) === 0) for (const signal of SIGNALS) process.on(signal, onSignal);
}
