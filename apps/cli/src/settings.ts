/** From the command line's words to a codec's options. */
import { readFileSync } from 'node:fs';
import { onDisk } from '@lz/archive/internal/files';
import { describeRange, resolveOptions, type OptionSpec, type OptionSpecs } from '@lz/core/internal';
import { METHODS, findMethod, type Method } from '@lz/registry';
import { UsageError, describeError } from './report.js';

const BOOLEANS = new Map([
  ['true', true],
  ['false', false],
]);

/** What the libraries call a bad option is wrong usage here. */
export function rethrowAsUsage(error: unknown): never {
  throw error instanceof RangeError || error instanceof TypeError ? new UsageError(error.message) : error;
}

export function asUsage<Result>(check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    rethrowAsUsage(error);
  }
}

const hasExtension = ({ extension, otherExtensions }: Method, wanted: string): boolean =>
  [extension, ...Object.keys(otherExtensions ?? {})].some((known) => known.toLowerCase() === wanted);

/** The methods that a word may mean: by name or else by extension, in any case. */
export function methodsCalled(word: string): Method[] {
  const lower = word.toLowerCase();
  const named = METHODS.filter(({ name }) => name === lower);
  return named.length > 0 ? named : METHODS.filter((method) => hasExtension(method, lower.replace(/^\.?/, '.')));
}

export function methodNamed(word: string): Method {
  const methods = methodsCalled(word);
  if (methods.length > 1) throw new UsageError(`'${word}' may be any of ${methods.map(({ name }) => name).join(', ')}`);
  return methods[0] ?? asUsage(() => findMethod(word));
}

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
    return readFileSync(onDisk(text));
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

/** As `parseSettings`, for a method's compressor. Only the codec knows which options are wrong together. */
export async function compressorOptions(method: Method, words: readonly string[]): Promise<Record<string, unknown>> {
  const codec = await method.load();
  const options = parseSettings(words, codec.info.options, method.name);
  asUsage(() => codec.createCompressor(options));
  return options;
}
