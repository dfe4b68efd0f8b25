import type { Bytes } from './bytes.js';

/** What kind of fault an `LzError` reports. */
export type LzErrorCode =
  /** The input ends before the stream does. */
  | 'LZ_TRUNCATED'
  /** The input breaks the format's rules. */
  | 'LZ_CORRUPT'
  /** The data decodes, but not to what was stored. */
  | 'LZ_CHECKSUM'
  /** Other bytes follow the stream. */
  | 'LZ_TRAILING_DATA'
  /** The output is longer than the caller allows. */
  | 'LZ_LIMIT'
  /** The input uses a feature that is not implemented. */
  | 'LZ_UNSUPPORTED'
  /** The preset dictionary is missing or wrong. */
  | 'LZ_DICTIONARY'
  /** The password is wrong. */
  | 'LZ_PASSWORD'
  /** An entry's name or link could lead outside the folder, or is one that the system would misread. */
  | 'LZ_UNSAFE_PATH'
  /** Something else already has the name of a file to write. */
  | 'LZ_EXISTS'
  /** The entry that was asked for is not in the archive. */
  | 'LZ_NOT_FOUND'
  /** A file changed while it was read. */
  | 'LZ_CHANGED';

/** What an `LzError` concerns, for programs. */
export interface LzErrorDetails {
  /** The name of the archive's entry. */
  readonly entry?: string;
  /** For `LZ_LIMIT`: the option that sets the limit. Absent where the limit is fixed. */
  readonly limit?: string;
  /** For other codes: the option that accepts this input, or that the input disagrees with. */
  readonly option?: string;
}

/** Bad data. (Bad options are a `TypeError` or `RangeError`.) */
export class LzError extends Error implements LzErrorDetails {
  override readonly name = 'LzError';
  readonly code: LzErrorCode;
  /** What is wrong, in words. The message adds the names of the entry and the option to it. */
  readonly reason: string;
  /** Where in the input the fault was noticed, in bytes. */
  readonly offset: number;
  declare readonly entry?: string;
  declare readonly limit?: string;
  declare readonly option?: string;
  /** From one-shot calls: what was decoded before the fault. */
  partial?: Bytes;

  constructor(code: LzErrorCode, reason: string, offset: number, details: LzErrorDetails = {}) {
    const { entry, limit, option } = details;
    const hint = limit ?? (option && `see the option ${option}`);
    super((entry === undefined ? '' : `${entry}: `) + reason + (hint ? ` (${hint})` : ''));
    this.code = code;
    this.reason = reason;
    this.offset = offset;
    if (entry !== undefined) this.entry = entry;
    if (limit) this.limit = limit;
    if (option) this.option = option;
  }

  /** `instanceof LzError` also holds for the errors of another copy of this class, such as that of the CommonJS build. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // If the class named itself here, esbuild would rename it, and Node would print its errors as `_LzError`.
    const isSubclass = Object.getPrototypeOf(this) !== Error;
    return isSubclass ? super[Symbol.hasInstance](value) : isLzError(value);
  }
}

/** Whether this is an `LzError`, from any copy of this package, such as its CommonJS build. */
export function isLzError(error: unknown): error is LzError {
  return (error as Partial<LzError> | null | undefined)?.name === 'LzError';
}

/** All that an `LzError` says, as plain data that can cross to another thread. */
export type LzErrorData = Pick<LzError, 'code' | 'reason' | 'offset' | keyof LzErrorDetails>;

/** A new error that says the same, but for the changes: as when a container adds its entry and its offset to a codec's. */
export function errorWith(error: LzErrorData, changes: Partial<LzErrorData>): LzError {
  const data = { ...error, ...changes };
  return new LzError(data.code, data.reason, data.offset, data);
}

/** The `TypeError` or `RangeError` for a bad option. */
export type OptionError = Error & {
  /** The option's name. */
  readonly option: string;
};

/** @param complaint What the message says after the option's name. */
export const optionError = (Kind: new (message: string) => Error, option: string, complaint: string): OptionError =>
  Object.assign(new Kind(`${option} ${complaint}`), { option });
