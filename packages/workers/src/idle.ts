/** Idle workers and their memory are kept this long, since starting and warming one takes as long as dozens of tasks. */
const IDLE_MS = 30_000;

export type IdleTimer = ReturnType<typeof setTimeout>;

/** Calls `letGo` when something has been idle for long enough, unless the timer is cleared. It keeps no process alive. */
export function whenIdle(letGo: () => void, ms = IDLE_MS): IdleTimer {
  const timer = setTimeout(letGo, ms);
  (timer as { unref?(): void }).unref?.();
  return timer;
}
