/**
 * Matches a name against many globs at once. Names come from untrusted archives, and a regular expression would take time
 * that grows as a power of their length. So the globs form one automaton, a tree whose paths are all followed in step.
 */

/** A character, an escaped one, a run of stars, or a class such as `[!a-z[:digit:]]`, whose first member may be `]`. */
const TOKEN = /\\.|\*+|\[(?:[!^]|(?![!^]))(?:\[:[a-z]+:\]|\\.|[^\\])(?:\[:[a-z]+:\]|\\.|[^\\\]])*\]|./gsu;

const POSIX_CLASSES: Readonly<Record<string, string | undefined>> = {
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  blank: ' \\t',
  cntrl: '\\0-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-/:-@\\[-`{-~',
  space: ' \\t-\\r',
  upper: 'A-Z',
  xdigit: 'a-fA-F0-9',
};

const MAX_ALTERNATIVES = 10_000;

/** The innermost braces that hold a list or a range, such as `{js,css}` or `{1..5}`. */
const BRACES = /(?<!\\)\{((?:\\.|[^\\{},])*(?:,(?:\\.|[^\\{},])*)+|\d+\.\.\d+|[a-z]\.\.[a-z])\}/is;

function alternativesOf(list: string): string[] {
  if (list.includes(',')) return list.split(/(?<!\\),/);
  const [first, last] = list.split('..');
  if (/\D/.test(first)) return [`[${first}-${last}]`];
  const length = Math.min(Math.abs(Number(last) - Number(first)), MAX_ALTERNATIVES) + 1;
  const width = first.startsWith('0') ? first.length : 0;
  return Array.from({ length }, (_, index) =>
    String(Math.min(Number(first), Number(last)) + index).padStart(width, '0'),
  );
}

export function withoutBraces(glob: string): string[] {
  const all = new Set([glob]);
  for (const item of all) {
    const found = BRACES.exec(item);
    if (!found) continue;
    all.delete(item);
    const [before, after] = [item.slice(0, found.index), item.slice(found.index + found[0].length)];
    for (const alternative of alternativesOf(found[1])) all.add(before + alternative + after);
    if (all.size > MAX_ALTERNATIVES)
      throw new RangeError(`the pattern ${glob} has more than ${MAX_ALTERNATIVES} alternatives`);
  }
  return [...all];
}

const unescaped = (token: string): string => token.replace(/^\\(?=.)/s, '');
const codeOf = (token: string): number => unescaped(token).codePointAt(0)!;

/** It tests one character. */
function regExpOfClass(token: string): RegExp {
  const [, negation, members] = /^\[([!^]?)(.*)\]$/s.exec(token)!;
  const ranges = members.replace(
    /\[:([a-z]+):\]|(\\?.)(?:-(\\?.))?/gsu,
    (_, name: string | undefined, first: string, last: string = first) => {
      if (name) return Object.hasOwn(POSIX_CLASSES, name) ? POSIX_CLASSES[name]! : '';
      const [from, to] = [codeOf(first), codeOf(last)];
      return from <= to ? `\\u{${from.toString(16)}}-\\u{${to.toString(16)}}` : '';
    },
  );
  return new RegExp(`[${negation && '^'}${ranges}]`, 'u');
}

/** Where the matching is, after some of a glob. */
class State<Value> {
  /** By character. The slash ends a part. */
  literals: Map<string, State<Value>> | undefined = undefined;
  /** By their text. `?` is one too. */
  classes: Map<string, { members: RegExp; next: State<Value> }> | undefined = undefined;
  /** After `*`, which takes any characters of a part. */
  afterStar: State<Value> | undefined = undefined;
  /** After `**`, which takes any whole parts. */
  afterGlobstar: State<Value> | undefined = undefined;
  isStar = false;
  /** Of the globs that end here. */
  ends: { value: Value; isForFolders: boolean }[] | undefined = undefined;

  after(token: string): State<Value> {
    if (token.startsWith('*')) return (this.afterStar ??= Object.assign(new State<Value>(), { isStar: true }));
    if (token === '?' || /^\[./s.test(token)) {
      const classes = (this.classes ??= new Map<string, { members: RegExp; next: State<Value> }>());
      if (!classes.has(token))
        classes.set(token, { members: token === '?' ? /[^]/ : regExpOfClass(token), next: new State() });
      return classes.get(token)!.next;
    }
    const [literals, character] = [(this.literals ??= new Map<string, State<Value>>()), unescaped(token)];
    return literals.get(character) ?? literals.set(character, new State()).get(character)!;
  }
}

function enter<Value>(states: Set<State<Value>>, state: State<Value> | undefined): void {
  for (; state; state = state.afterStar) states.add(state);
}

/** The states after a part of a name, and the slash that ends it. */
function afterPart<Value>(starts: Iterable<State<Value>>, part: string): State<Value>[] {
  let states = new Set<State<Value>>();
  for (const start of starts) enter(states, start);
  for (const character of part) {
    if (states.size === 0) break;
    const next = new Set<State<Value>>();
    for (const state of states) {
      if (state.isStar) next.add(state);
      enter(next, state.literals?.get(character));
      for (const edge of state.classes?.values() ?? []) if (edge.members.test(character)) enter(next, edge.next);
    }
    states = next;
  }
  return [...states].flatMap((state) => state.literals?.get('/') ?? []);
}

export class GlobSet<Value> {
  private readonly start = new State<Value>();

  /** @param parts Those of a glob with no braces. */
  add(parts: readonly string[], value: Value, isForFolders: boolean): void {
    let state = this.start;
    for (const part of parts) {
      if (part === '**') state = state.afterGlobstar ??= new State();
      else state = [...part.match(TOKEN)!, '/'].reduce((last, token) => last.after(token), state);
    }
    (state.ends ??= []).push({ value, isForFolders });
  }

  /** The values of the globs that match the name, or a folder above it. */
  along(parts: readonly string[], isFolder: boolean): Set<Value> {
    const found = new Set<Value>();
    /** Once reached, the state after a `**` is there at the start of every further part. */
    const lasting = new Set<State<Value>>();
    const withLasting = (states: State<Value>[]): State<Value>[] => {
      for (const state of states)
        for (let deep = state.afterGlobstar; deep; deep = deep.afterGlobstar) lasting.add(deep);
      return [...states, ...lasting];
    };
    let states = withLasting([this.start]);
    for (let depth = 0; depth < parts.length && states.length > 0; depth++) {
      states = withLasting(afterPart(states, parts[depth]));
      const isAtFolder = isFolder || depth < parts.length - 1;
      for (const { ends = [] } of states)
        for (const end of ends) if (isAtFolder || !end.isForFolders) found.add(end.value);
    }
    return found;
  }
}
