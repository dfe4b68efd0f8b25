/** The steps that `explain` shows, read back from what the real encoder writes. No codec imports this file. */
import { MsbReader } from '@lz/bitio';
import type { Settings } from '@lz/core/internal';
import { defineTracer, type Tracer } from '@lz/facts/internal';
import { readCodes, type LzwRules } from '@lz/lzw/internal/trace';
import { PhraseRecency } from '@lz/matchfinder/internal/phrases';
import * as lru from './lru.js';
import * as lzap from './lzap.js';
import * as lzmw from './lzmw.js';
import { FIRST_CODE, type BITS, type WHEN_FULL } from './methods/common.js';
import * as reset from './reset.js';

/** All variants have `bits`. Only those that join phrases have, and are asked for, `whenFull`. */
type Options = { bits: typeof BITS; whenFull: typeof WHEN_FULL };

type Rules = Omit<LzwRules, 'maxEntries'>;

function tracerOf({ encodeBlock, info }: typeof lru, rulesFor: (settings: Settings<Options>) => Rules): Tracer {
  return defineTracer({
    encode: encodeBlock,
    options: info.options as Options,
    Reader: MsbReader,
    read: (trace, settings) => readCodes(trace, { maxEntries: 1 << settings.bits, ...rulesFor(settings) }),
  });
}

export const resetTracer = tracerOf(reset, ({ bits }) => ({ minWidth: bits, whenFull: 'reset' }));

export const lruTracer = tracerOf(lru, ({ bits }) => {
  const recency = new PhraseRecency();
  recency.reset(FIRST_CODE, 1 << bits);
  return { minWidth: 8, whenFull: (code) => recency.extend(code) };
});

export const lzmwTracer = tracerOf(lzmw, ({ bits, whenFull }) => ({
  minWidth: bits,
  whenFull,
  entriesAfter: (phrase, previous) => (previous ? [previous + phrase] : []),
}));

export const lzapTracer = tracerOf(lzap, ({ bits, whenFull }) => ({
  minWidth: bits,
  whenFull,
  entriesAfter: (phrase, previous) =>
    previous ? Array.from(phrase, (_, last) => previous + phrase.slice(0, last + 1)) : [],
}));

export { pruneTracer } from './trace-prune.js';
