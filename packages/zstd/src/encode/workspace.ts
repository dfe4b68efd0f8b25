import { NO_BYTES, scratch } from '@lz/core/internal';
import { HashParser } from './hash-parser.js';
import { OptimalParser } from './optimal-parser.js';
import type { Search } from './options.js';
import type { Parser } from './parser.js';
import { RowParser } from './row-parser.js';

/** The memory for an encoder's window, and the parser that searches it. */
export interface Window {
  readonly bytes: Uint8Array;
  readonly parser: Parser;
  /** Offers the memory to the next encoder. */
  readonly release?: () => void;
}

/** An encoder's large arrays, outside the kernel. Each parser takes memory only once it is reset. */
export class Workspace {
  private windowBytes = NO_BYTES;
  private readonly hashed = new HashParser();
  private readonly lazy = new RowParser();
  private readonly optimal = new OptimalParser();

  parserFor({ parser }: Search): Parser {
    return parser === 'lazy' ? this.lazy : parser === 'optimal' ? this.optimal : this.hashed;
  }

  windowFor(search: Search, length: number): Window {
    if (this.windowBytes.length < length) this.windowBytes = new Uint8Array(length);
    return { bytes: this.windowBytes.subarray(0, length), parser: this.parserFor(search) };
  }
}

export const SHARED = /* @__PURE__ */ scratch(() => ({ workspace: new Workspace() }));

/** Whether an encoder that does not pause may use `SHARED`. Rows and trees take many bytes for each position. */
export const isSmall = ({ parser, windowBits }: Search): boolean =>
  windowBits <= (parser === 'lazy' || parser === 'optimal' ? 17 : 21);
