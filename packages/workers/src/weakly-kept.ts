/**
 * Gives the same object again for as long as the collector has left it. It is for memory that is too large to keep, and
 * would otherwise pile up as garbage. A task does not pause, so all of a thread's tasks can share it.
 */
export function weaklyKept<Kept extends object>(make: () => Kept): () => Kept {
  let last: WeakRef<Kept> | undefined;
  return () => {
    const kept = last?.deref() ?? make();
    if (typeof WeakRef === 'function') last = new WeakRef(kept);
    return kept;
  };
}
