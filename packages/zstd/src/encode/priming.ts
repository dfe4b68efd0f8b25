/** Keeps a parser that has entered a dictionary, so that each of many messages need only copy its tables. */
import { viewOf } from '@lz/core/internal';
import { matchLength } from '@lz/matchfinder/internal';
import { SLACK } from './layout.js';
import type { Search } from './options.js';
import type { Parser } from './parser.js';
import { Workspace } from './workspace.js';

/** A longer dictionary is entered each time. Its tables would be too large to keep. */
const MAX_KEPT_LENGTH = 1 << 18;

interface Primed {
  /** Tells the search, and the window's length. */
  key: string;
  /** The dictionary as it was, for the caller may change it; and after that, room to compare it with. */
  bytes: Uint8Array;
  parser: Parser;
}

/** By the memory that the caller's dictionary lies in, so an entry goes when that does. */
const PRIMED = /* @__PURE__ */ new WeakMap<object, Primed[]>();
const MAX_KEPT = 4;

function isSame(primed: Uint8Array, history: Uint8Array): boolean {
  const { length } = history;
  primed.set(history, length);
  return matchLength(viewOf(primed), length, 0, length) === length;
}

/**
 * Resets `parser` for a window that starts with `history`, and has that entered.
 * @param owner What the entered history may be kept with; undefined if it will not come again.
 */
export function prime(
  parser: Parser,
  search: Search,
  words: DataView,
  history: Uint8Array,
  owner: object | undefined,
): void {
  if (!owner || history.length > MAX_KEPT_LENGTH || words.byteLength > 4 * MAX_KEPT_LENGTH + SLACK) {
    parser.reset(search, words);
    return parser.prime(history.length);
  }
  const key = JSON.stringify([search, words.byteLength, history.length]);
  const kept = PRIMED.get(owner) ?? [];
  let primed = kept.find((candidate) => candidate.key === key && isSame(candidate.bytes, history));
  if (!primed) {
    primed = {
      key,
      bytes: new Uint8Array(Math.max(words.byteLength, 2 * history.length + SLACK)),
      parser: new Workspace().parserFor(search),
    };
    primed.bytes.set(history);
    prime(primed.parser, search, viewOf(primed.bytes.subarray(0, words.byteLength)), history, undefined);
    PRIMED.set(owner, [primed, ...kept.slice(0, MAX_KEPT - 1)]);
  }
  parser.resumeFrom(primed.parser, search, words);
}
