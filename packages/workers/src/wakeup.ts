/**
 * Wakes one waiter, whatever has happened. Racing a promise for each kind of event would pile handlers on those that
 * stay pending.
 *
 * A `notify` that nobody waits for is lost, so the waiter must look at the state and call `wait` with no pause between.
 */
export class Wakeup {
  private wake: (() => void) | undefined = undefined;

  notify(): void {
    this.wake?.();
  }

  wait(): Promise<void> {
    return new Promise((resolve) => (this.wake = resolve));
  }
}
