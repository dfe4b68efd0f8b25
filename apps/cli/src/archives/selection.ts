/** Which names the user means: ENTRY arguments, and `--exclude`. */
import { UsageError, reportFailure } from '../report.js';
import { entryName, originalName, type Entry } from './archive.js';
import { partsOf } from './paths.js';

/** Tests a name, as its parts. What it holds for, it holds for all under it. */
type Test = (parts: string[]) => boolean;

/** No system has a longer path, and a pattern's time can grow faster than the name. */
const MAX_MATCHED_LENGTH = 1 << 15;

const GLOB_OPTIONS = { dot: true, nonegate: true, windows: false, flags: 's', posix: true };

const mayBeGlob = (word: string): boolean => /[*?[{]|[+@!]\(/.test(word);

function literalTest(word: string): Test {
  const wanted = partsOf(word);
  return (parts) => wanted.every((part, index) => part === parts[index]);
}

/** A pattern with no slash but at its end matches at any depth, and another from the top. */
async function globTest(pattern: string): Promise<Test> {
  const { default: picomatch } = await import('picomatch');
  // No name has `..`, and those of files to archive have lost theirs.
  const plain = partsOf(pattern)
    .filter((part) => part !== '..')
    .join('/');
  // Bare brackets would be those of a regular expression.
  const glob = /[?*+@!]\(/.test(plain) ? plain : plain.replace(/(?<!\\)[()|]/g, '\\$&');
  if (glob === '') throw new UsageError(`'${pattern}' is no pattern of a name`);
  const matches = picomatch(glob, GLOB_OPTIONS);
  const isAnchored = /\/[^/]/.test(pattern);
  return (parts) => {
    let path = '';
    for (const part of parts) {
      path = path === '' ? part : `${path}/${part}`;
      if (path.length > MAX_MATCHED_LENGTH) break;
      if (matches(isAnchored ? path : part)) return true;
    }
    return false;
  };
}

export async function excluderOf(patterns: string[] = []): Promise<(name: string) => boolean> {
  const tests = await Promise.all(patterns.map(globTest));
  return (name) => tests.length > 0 && tests.some((test) => test(partsOf(name)));
}

/** What an entry may be called. Until a directory comes, a backslash may part folders or not. */
function namesOf(entry: Entry): string[] {
  const name = originalName(entry);
  const names = entry.nameIsGuessed ? [name, entryName(entry)] : [name];
  return entry.isConfirmed === false ? [...names, name.replaceAll('\\', '/')] : names;
}

const holdsFor = (test: Test, entry: Entry): boolean => namesOf(entry).some((name) => test(partsOf(name)));

export interface Selection {
  picks(this: void, entry: Entry): boolean;
  /** Whether an argument is the entry's very name. */
  names(entry: Entry): boolean;
  /** Once all entries have been seen: gives a line to each argument that has matched none. */
  reportMissing(): void;
}

/** One argument. If it is the name of an entry, it is not also a pattern. */
class Wish {
  readonly word: string;
  hasMetName = false;
  hasMetPattern = false;
  private readonly literal: Test;
  private readonly glob: Test | undefined;

  constructor(word: string, glob: Test | undefined, directory: readonly Entry[]) {
    this.word = word;
    this.literal = word === '' ? () => false : literalTest(word);
    this.glob = glob && !directory.some((entry) => holdsFor(this.literal, entry)) ? glob : undefined;
  }

  meets(entry: Entry): boolean {
    if (holdsFor(this.literal, entry)) return (this.hasMetName = true);
    return !this.hasMetName && !!this.glob && holdsFor(this.glob, entry) && (this.hasMetPattern = true);
  }
}

/** @param directory All entries, where they are known at the start. */
export async function selectionOf(
  words: string[],
  exclude: string[] | undefined,
  directory: readonly Entry[] = [],
): Promise<Selection> {
  const isExcluded = await excluderOf(exclude);
  const wishes = await Promise.all(
    words.map(async (word) => new Wish(word, mayBeGlob(word) ? await globTest(word) : undefined, directory)),
  );
  const exact = new Set(words.map((word) => partsOf(word).join('/')));
  return {
    picks(entry): boolean {
      const isWanted = wishes.length === 0 || wishes.filter((wish) => wish.meets(entry)).length > 0;
      return isWanted && !namesOf(entry).some(isExcluded);
    },
    names: (entry) => namesOf(entry).some((name) => exact.has(partsOf(name).join('/'))),
    reportMissing(): void {
      for (const { word, hasMetName, hasMetPattern } of wishes) {
        if (!hasMetName && !hasMetPattern) reportFailure(word, new Error('is not in the archive'));
        if (hasMetName && hasMetPattern)
          reportFailure(
            word,
            new Error('is a name, but has picked earlier entries as a pattern (put \\ before its brackets)'),
          );
      }
    },
  };
}
