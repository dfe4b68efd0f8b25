/** From the command line's words to a codec's options. */
import { readFileSync } from 'node:fs';
import { describeRange, resolveOptions, type OptionSpec, type OptionSpecs } from '@lz/core/internal';
import { findMethod, type Method } from '@lz/registry';
import { UsageError, describeError } from './report.js';

const BOOLEANS = new Map([
  ['true', true],
  ['false', false],
]);

/** What the libraries call a bad option is wrong usage here. */
export function asUsage<Result>(check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    throw error instanceof RangeError || error instanceof TypeError ? new UsageError(error.message) : error;
  }
}

export const methodNamed = (name: string): Method => asUsage(() => findMethod(name));

/** A size such as `4096`, `64k`, `1.5M` or `2GiB`. All units are powers of 1024. */
export function parseSize(text: string): number | undefined {
  const [, number, unit] = /^(\d+(?:\.\d+(?=[kmgt]))?)(?:([kmgt])i?)?b?$/i.exec(text) ?? [];
  if (number === undefined) return undefined;
  return Math.floor(Number(number) * 1024 ** (unit ? 'kmgt'.indexOf(unit.toLowerCase()) + 1 : 0));
}

function parseValue(name: string, spec: OptionSpec, text: string): unknown {
  if (spec.type === 'integer') return /^-\d+$/.test(text) ? Number(text) : (parseSize(text) ?? text);
  if (spec.type === 'boolean') return BOOLEANS.get(text) ?? text;
  if (spec.type !== 'bytes') return text;
  try {
    return readFileSync(text);
  } catch (error) {
    throw new UsageError(`${name} takes a file: ${text}: ${describeError(error)}`);
  }
}

/** Checks `OPTION=VALUE` words against a method's options, and returns the options. */
export function parseSettings(words: readonly string[], specs: OptionSpecs, method: string): Record<string, unknown> {
  const options: Record<string, unknown> = {};
  for (const word of words) {
    const [, name, text] = /^([^=]*)(?:=(.*))?$/s.exec(word)!;
    if (!Object.hasOwn(specs, name)) {
      throw new UsageError(`${method} has no option '${name}'; it has ${Object.keys(specs).join(', ') || 'none'}`);
    }
    if (text === undefined) throw new UsageError(`--set ${name} needs =VALUE, ${describeRange(specs[name])}`);
    options[name] = parseValue(name, specs[name], text);
  }
  asUsage(() => resolveOptions(specs, options));
  return options;
}
