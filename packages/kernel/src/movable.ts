import { scratch, type Scratch } from '@lz/core/internal';

export type MovableScratch<Tables> = Scratch<Tables> & {
  /** From now on the tables lie in `buffer`, the memory of a shared instance. What they held is lost. */
  moveInto(buffer: ArrayBuffer): void;
};

/**
 * Scratch that a kernel and its TypeScript twin both work on, so that either can go on where the other has stopped.
 * @param length Of the buffer that holds the tables for as long as there is no kernel.
 * @param make Makes the views, at their addresses.
 */
export function movableScratch<Tables extends object>(
  length: number,
  make: (buffer: ArrayBuffer) => Tables,
): MovableScratch<Tables> {
  let home: ArrayBuffer | undefined;
  // Growing from the size 0 to 1 is what has scratch make its tables again.
  const memory = scratch(() => make(home ?? new ArrayBuffer(length)), 1);
  return Object.assign(memory, {
    moveInto(buffer: ArrayBuffer): void {
      home = buffer;
      memory.fit(1);
    },
  });
}
