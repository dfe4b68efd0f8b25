import { isByteSource, textOrBytes } from './bytes.js';
import { optionError } from './error.js';
import { kindOf } from './kind-of.js';

interface Described {
  readonly description?: string;
}

/** An option's type, range and default. One with no default is unset, or follows from other options. */
export type OptionSpec = Described &
  (
    | { readonly type: 'integer'; readonly min: number; readonly max: number; readonly default?: number }
    | { readonly type: 'boolean'; readonly default?: boolean }
    | { readonly type: 'choice'; readonly values: readonly string[]; readonly default?: string }
    | { readonly type: 'string'; readonly default?: string }
    | { readonly type: 'bytes'; readonly default?: undefined }
  );

/** A codec's options, by name. */
export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

type ValueOf<S extends OptionSpec> = S extends { values: readonly (infer V)[] }
  ? V
  : { integer: number; boolean: boolean; string: string; bytes: Uint8Array; choice: string }[S['type']];

/** Checked options, with their defaults filled in. */
export type Settings<S extends OptionSpecs> = {
  -readonly [Name in keyof S]: ValueOf<S[Name]> | (S[Name] extends { default: unknown } ? never : undefined);
};

/** The values that an option takes, in words. */
export function describeRange(spec: OptionSpec): string {
  if (spec.type === 'integer') return `an integer from ${spec.min} to ${spec.max}`;
  if (spec.type === 'choice') return `one of ${spec.values.map((value) => `'${value}'`).join(', ')}`;
  return { boolean: 'true or false', string: 'a string', bytes: 'bytes' }[spec.type];
}

/** An option that takes bytes, or text as UTF-8. They are not copied. */
export function bytesOfOption(name: string, value: unknown): Uint8Array {
  if (typeof value === 'string' || isByteSource(value)) return textOrBytes(value);
  throw optionError(TypeError, name, `must be bytes or text, not ${typeof value}`);
}

function checkOption(name: string, spec: OptionSpec, value: unknown): unknown {
  // A copy, since a stream uses it long after the call.
  if (spec.type === 'bytes') return bytesOfOption(name, value).slice();
  const rightType =
    typeof value === (spec.type === 'integer' ? 'number' : spec.type === 'choice' ? 'string' : spec.type);
  const inRange =
    spec.type === 'integer'
      ? rightType && Math.floor(value as number) === value && value >= spec.min && value <= spec.max
      : spec.type !== 'choice' || spec.values.includes(value as string);
  if (rightType && inRange) return value;
  const found = typeof value === 'number' ? value : typeof value === 'string' ? `'${value}'` : typeof value;
  throw optionError(rightType ? RangeError : TypeError, name, `must be ${describeRange(spec)}, not ${found}`);
}

/**
 * Checks options against their specs. Other names are passed over, so that one object can serve both directions.
 * @throws TypeError or RangeError that names the option and its range.
 */
export function resolveOptions<S extends OptionSpecs>(specs: S, options: object | undefined): Settings<S> {
  // The options in a `Map` or an array would be ignored.
  if (
    options !== undefined &&
    (typeof options !== 'object' || (options as Iterable<unknown> | null)?.[Symbol.iterator])
  )
    throw new TypeError(`options must be a plain object, not ${kindOf(options)}`);
  const settings: Record<string, unknown> = {};
  for (const name in specs) {
    const value = (options as Record<string, unknown> | undefined)?.[name];
    settings[name] = value === undefined ? specs[name].default : checkOption(name, specs[name], value);
  }
  return settings as Settings<S>;
}

/** The specs with a description each. */
export function describeOptions<S extends OptionSpecs>(specs: S, descriptions: Record<keyof S, string>): OptionSpecs {
  return Object.fromEntries(
    Object.entries(specs).map(([name, spec]) => [name, { ...spec, description: descriptions[name] }]),
  );
}
