import { NO_BYTES, scratch } from '@lz/core/internal';
import { HashParser } from './hash-parser.js';
import { LazyParser } from './lazy-parser.js';
import { OptimalParser } from './optimal-parser.js';
import type { Search } from './options.js';
import type { Parser } from './parser.js';

/** An encoder's large arrays. Each parser takes memory only once it is reset. */
export class Workspace {
  windowBytes = NO_BYTES;
  private readonly hashed = new HashParser();
  private readonly lazy = new LazyParser();
  private readonly optimal = new OptimalParser();

  parserFor({ parser }: Search): Parser {
    return parser === 'lazy' ? this.lazy : parser === 'optimal' ? this.optimal : this.hashed;
  }
}

export const SHARED = /* @__PURE__ */ scratch(() => ({ workspace: new Workspace() }));

/** Whether an encoder that does not pause may use `SHARED`. Chains and trees take many bytes for each position. */
export const isSmall = ({ parser, windowBits }: Search): boolean =>
  windowBits <= (parser === 'lazy' || parser === 'optimal' ? 17 : 21);
