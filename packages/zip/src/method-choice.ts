/** Settles each entry's method, and the options of its codec. */
import { isFromReader, type NamedInput } from '@lz/container/internal';
import { kindOf, optionError, resolveOptions, type Codec } from '@lz/core/internal';
import { compress, createCompressor } from '@lz/deflate';
import { codecsOf, type CodecOptions } from './codecs.js';
import { METHODS, writtenMethods } from './methods.js';

/** How to compress: for the whole archive, or for one entry. */
export interface MethodOptions {
  /** Default `'deflate'`. Data that is all there and does not shrink is stored. */
  method?: 'store' | 'deflate' | 'deflate64' | 'bzip2' | 'lzma' | 'xz' | 'zstd' | 'shrink' | 'implode';
  /** In the range of the method's codec, which also has the default. */
  level?: number;
}

export interface CompressionOptions extends MethodOptions, CodecOptions {
  /** More options of the codec of `method`, such as `dictionarySize`. One that readers could not follow is a `TypeError`. */
  codecOptions?: object;
}

export type Compressing = Pick<Codec, 'compress' | 'createCompressor'>;

export const DEFLATE: Compressing = { compress, createCompressor };

const METHOD = { method: { type: 'choice', values: /* @__PURE__ */ writtenMethods(), default: 'deflate' } } as const;

function codecOptionsOf(given: unknown, method: string): Record<string, unknown> {
  if (given === undefined) return {};
  if (typeof given !== 'object' || given === null || Symbol.iterator in given)
    throw optionError(TypeError, 'codecOptions', `must be a plain object, not ${kindOf(given)}`);
  const { settable } = METHODS[method]!.writing!;
  const options: Record<string, unknown> = {};
  for (const name in given) {
    if (!settable.includes(name))
      throw optionError(
        TypeError,
        name,
        `cannot be set for ${method} in ZIP, which takes ${settable.join(', ') || 'no options'}`,
      );
    options[name] = given[name as keyof object];
  }
  return options;
}

/** A reader's entry says how its own archive had it. That counts only if the archive was a ZIP, and we write the method. */
const hasOwnMethod = (input: NamedInput): boolean =>
  input.method !== undefined &&
  (!isFromReader(input) ||
    (input.method === 'store' ? 'crc32' in input : METHODS[input.method]?.writing !== undefined));

export class MethodChoice {
  private readonly method: string;
  private readonly level: number | undefined;
  private readonly codecs: readonly Codec[];
  private readonly codecOptions: Record<string, unknown>;

  constructor(options: CompressionOptions | undefined) {
    this.method = resolveOptions(METHOD, options).method;
    this.level = options?.level;
    this.codecs = codecsOf(options);
    this.codecOptions = codecOptionsOf(options?.codecOptions, this.method);
  }

  /** @returns With no codec for `store`. */
  of(
    input: NamedInput & MethodOptions,
    usual = this.method,
  ): { method: string; codec: Compressing | undefined; options: object } {
    const method = hasOwnMethod(input) ? resolveOptions(METHOD, input).method : usual;
    const { isBuiltIn, writing } = METHODS[method]!;
    const codec = method === 'deflate' ? DEFLATE : this.codecs.find(({ info }) => info.name === method);
    if (!codec && !isBuiltIn) throw optionError(TypeError, 'codecs', `must have the codec of the method ${method}`);
    const options = { ...(method === this.method && this.codecOptions), ...writing!.fixed } as { level?: number };
    if (writing!.settable.includes('level')) options.level = input.level ?? this.level ?? options.level;
    return { method, codec, options };
  }
}
