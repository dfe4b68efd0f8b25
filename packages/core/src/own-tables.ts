/** Tables that are too large for scratch, or must outlive a pause, and so belong to a stream. */
import type { Scratch } from './scratch.js';

/** For each stream, what it has in place of each scratch. */
const OWNED = /* @__PURE__ */ new WeakMap<object, Map<object, { size: number; tables: object }>>();

/**
 * As `memory.fit`, but tables above the limit are made once for a stream, and go with it.
 * @param stream Any object that lives as long as the caller's stream.
 */
export function fitFor<Tables extends object>(memory: Scratch<Tables>, size: number, stream: object): Tables {
  if (size <= memory.limit) return memory.fit(size);
  if (!OWNED.has(stream)) OWNED.set(stream, new Map());
  const owned = OWNED.get(stream)!;
  if ((owned.get(memory)?.size ?? 0) < size) owned.set(memory, { size, tables: memory.fit(size) });
  return owned.get(memory)!.tables as Tables;
}

/**
 * Has `tables`, which may be a stream's own, read as those of `memory` while `work` runs. It must not pause or `fit`.
 * So one loop serves both kinds, and has constants for as long as a program has used only the shared ones.
 */
export function withTables<Tables extends object, Result>(
  memory: Scratch<Tables>,
  tables: NoInfer<Tables>,
  work: () => Result,
): Result {
  const shared = memory.fit(0);
  if (tables === shared) return work();
  const setAside = { ...shared };
  Object.assign(shared, tables);
  try {
    return work();
  } finally {
    Object.assign(shared, setAside);
  }
}
