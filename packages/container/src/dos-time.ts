/** MS-DOS times: the reading of a clock, to two seconds, with no zone. */
import { optionError } from '@lz/core/internal';

const FIRST_DOS_TIME = 315_532_800_000;
const LAST_DOS_TIME = 4_354_819_198_000;

/** The MS-DOS date above the time, clamped to 1980–2107. The clock is UTC's, so that the bytes are the same everywhere. */
export function toDosTime(mtime: Date | undefined): number {
  if (mtime !== undefined && Number.isNaN(mtime?.getTime?.() ?? NaN))
    throw optionError(TypeError, 'mtime', 'must be a valid Date');
  const at = new Date(Math.min(LAST_DOS_TIME, Math.max(FIRST_DOS_TIME, mtime?.getTime() ?? 0)));
  const date = ((at.getUTCFullYear() - 1980) << 9) | ((at.getUTCMonth() + 1) << 5) | at.getUTCDate();
  return ((date << 16) | (at.getUTCHours() << 11) | (at.getUTCMinutes() << 5) | (at.getUTCSeconds() >> 1)) >>> 0;
}

export function fromDosTime(stamp: number): Date {
  const date = stamp >>> 16;
  return new Date(
    Date.UTC(
      1980 + (date >> 9),
      ((date >> 5) & 15) - 1,
      date & 31,
      (stamp >> 11) & 31,
      (stamp >> 5) & 63,
      (stamp & 31) * 2,
    ),
  );
}

/** Whether it needs no clamping. */
export function fitsDosTime(mtime: Date, localTime: boolean): boolean {
  const year = localTime ? mtime.getFullYear() : mtime.getUTCFullYear();
  return year >= 1980 && year <= 2107;
}

/** As `toDosTime`, by the local clock as it stood at that time. */
export function toLocalDosTime(mtime: Date | undefined): number {
  const offset = mtime?.getTimezoneOffset?.();
  return toDosTime(offset ? new Date(mtime!.getTime() - offset * 60_000) : mtime);
}

/** As `fromDosTime`, by the local clock. Only the constructor knows which offset holds near a change of the clocks. */
export function fromLocalDosTime(stamp: number): Date {
  const clock = fromDosTime(stamp);
  return new Date(
    clock.getUTCFullYear(),
    clock.getUTCMonth(),
    clock.getUTCDate(),
    clock.getUTCHours(),
    clock.getUTCMinutes(),
    clock.getUTCSeconds(),
  );
}
