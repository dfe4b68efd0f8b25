/**
 * The only memory that outlives a stream. "Memory" in docs/architecture.md has the rule.
 *
 * V8 compiles a constant array's address and length into a loop, which halves the cost of a tight one. An array that
 * is read as `TABLES.name` is such a constant, as long as the field is written only once. So the tables are not fields
 * of the object that is handed out but of its prototype, which can be made late and replaced whole.
 */

/** The methods of scratch. Its other members are its tables, which a first use makes for a size of 0. */
export interface ScratchControls<Tables> {
  /**
   * Has the tables made for at least `size`, which may replace them. Above the limit they stay as they are, and the
   * result is tables for the caller alone: where that can happen, use the result.
   * @param stream Any object that lives as long as the caller's stream. Such tables are then made once, and go with it.
   */
  fit(size: number, stream?: object): Tables;
  /** As `fit`, for a caller that runs other people's code meanwhile: until `giveBack`, other borrowers get new tables. */
  borrow(size: number): Tables;
  giveBack(tables: Tables | undefined): void;
}

export type Scratch<Tables> = Readonly<Tables> & ScratchControls<Tables>;

/**
 * The test mode: where this global is a set, all scratch that is made adds itself, for tests to overwrite. It is a global
 * so that it also reaches a package that has this file built in.
 */
export const SCRATCH_IN_USE = '@lz/scratch';

const watchers = globalThis as { [SCRATCH_IN_USE]?: Set<object> };

/** Gives `holder` a prototype that, at the first look at a member, has `install` put the real one in its place. */
function filledOnFirstUse<Holder extends object, Tables extends object>(
  holder: Holder,
  install: () => Tables,
): Holder & Tables {
  const placeholder = new Proxy({}, { get: (_, name) => install()[name as keyof Tables] });
  return Object.setPrototypeOf(holder, placeholder) as Holder & Tables;
}

/**
 * Working tables that all streams share. Nothing in them may be trusted after a pause, or at the start of a call.
 * @param make Makes the tables for a size, whose unit is the caller's choice.
 * @param limit The largest size that is kept.
 * @example
 * const MEMORY = scratch((entries) => ({ lengths: new Int32Array(entries) }), 1 << 16);
 * MEMORY.fit(4096);
 * MEMORY.lengths[0] = 1;
 */
export function scratch<Tables extends object>(make: (size: number) => Tables, limit = 0): Scratch<Tables> {
  let shared: Tables | undefined;
  let sharedSize = 0;
  let lent: Tables | undefined;
  const owned = new WeakMap<object, { size: number; tables: Tables }>();

  function ownedBy(stream: object, size: number): Tables {
    let own = owned.get(stream);
    if (!own || own.size < size) owned.set(stream, (own = { size, tables: make(size) }));
    return own.tables;
  }

  function share(size: number): Tables {
    shared = make(size);
    sharedSize = size;
    Object.setPrototypeOf(controls, shared);
    watchers[SCRATCH_IN_USE]?.add(controls);
    return shared;
  }

  const controls: ScratchControls<Tables> = {
    fit(size, stream) {
      if (shared && size <= sharedSize) return shared;
      if (size > limit) return stream ? ownedBy(stream, size) : make(size);
      // Code that was compiled for the old tables is thrown away, so they are replaced only a few times.
      return share(Math.min(limit, Math.max(size, 2 * sharedSize)));
    },
    borrow(size) {
      if (lent || size > limit) return make(size);
      return (lent = shared && size <= sharedSize ? shared : share(size));
    },
    giveBack(tables) {
      if (tables === lent) lent = undefined;
    },
  };
  return filledOnFirstUse(controls, () => controls.fit(0));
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

/** Tables that are computed on first use and never written again, such as a checksum's. */
export function lookup<Tables extends object>(compute: () => Tables): Readonly<Tables> {
  const holder: object = {};
  return filledOnFirstUse(holder, () => {
    const tables = compute();
    Object.setPrototypeOf(holder, tables);
    return tables;
  });
}
