/**
 * The only memory that outlives a stream. "Memory" in docs/architecture.md has the rule.
 *
 * V8 compiles a constant array's address and length into a loop, which halves the cost of a tight one. An array that
 * is read as `TABLES.name` is such a constant, as long as the field is written only once. So the tables are not fields
 * of the object that is handed out but of its prototype, which can be made late and replaced whole.
 */

/** The methods of scratch. Its other members are its tables, which a first use makes for a size of 0. */
export interface ScratchControls<Tables> {
  /** The largest size that is shared. */
  readonly limit: number;
  /**
   * Has the tables made for at least `size`, which may replace them. Above the limit they stay as they are, and the
   * result is tables for the caller alone: where that can happen, use the result.
   */
  fit(size: number): Tables;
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

type Watchers = { [SCRATCH_IN_USE]?: Set<object> };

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

  function share(size: number): Tables {
    shared = make(size);
    sharedSize = size;
    Object.setPrototypeOf(controls, shared);
    (globalThis as Watchers)[SCRATCH_IN_USE]?.add(controls);
    return shared;
  }

  const controls: ScratchControls<Tables> = {
    limit,
    fit(size) {
      if (shared && size <= sharedSize) return shared;
      if (size > limit) return make(size);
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

/** Tables that are computed on first use and never written again, such as a checksum's. */
export function lookup<Tables extends object>(compute: () => Tables): Readonly<Tables> {
  const holder: object = {};
  return filledOnFirstUse(holder, () => {
    const tables = compute();
    Object.setPrototypeOf(holder, tables);
    return tables;
  });
}
