/** Which entries are meant, by `include` and `exclude`. */
import { LzError } from '@lz/core/internal';
import { notFound } from '../catalog.js';
import { GlobSet } from './globs.js';
import { nameOnDisk, originalName, partsOf, type Named } from './paths.js';
import { PathTree, addGlob, excluderOf, matchedPartsOf, mayBeGlob, type Test } from './patterns.js';

/** One item of `include`. If it is the name of an entry, it is not also a pattern. */
interface Wish {
  word: string;
  hasMetName: boolean;
  hasMetPattern: boolean;
  /** It is the very name of a file. */
  namesFile: boolean;
}

type Selected = Named & { type: string };

/** What an entry may be called. Until a ZIP's directory comes, a backslash may separate folders or not. */
function namesOf(entry: Named): string[][] {
  const name = originalName(entry);
  const names = entry.nameIsGuessed ? [name, nameOnDisk(entry)] : [name];
  if (entry.isConfirmed === false) names.push(name.replaceAll('\\', '/'));
  return names.map(matchedPartsOf);
}

export class Selection {
  private readonly wishes: Wish[];
  private readonly includesAll: boolean;
  private readonly isExcluded: Test | undefined;
  private readonly byName = new PathTree<Wish>();
  private readonly byPattern = new GlobSet<Wish>();
  private readonly exact = new Map<string, Wish>();

  /** @param directory All entries, where they are known at the start. */
  constructor(include: readonly string[] | undefined, exclude: readonly string[], directory: Iterable<Named>) {
    this.wishes = [...new Set(include)].map((word) => ({
      word,
      hasMetName: false,
      hasMetPattern: false,
      namesFile: false,
    }));
    this.includesAll = include === undefined;
    this.isExcluded = exclude.length > 0 ? excluderOf(exclude) : undefined;
    for (const wish of this.wishes) {
      // As from a variable that is not set.
      if (wish.word === '') continue;
      const parts = partsOf(wish.word);
      this.byName.add(parts, wish);
      this.exact.set(parts.join('/'), wish);
    }
    const patterns = new Set(this.wishes.filter(({ word }) => mayBeGlob(word)));
    for (const entry of patterns.size > 0 ? directory : [])
      for (const parts of namesOf(entry)) for (const wish of this.byName.along(parts)) patterns.delete(wish);
    for (const wish of patterns) addGlob(this.byPattern, wish.word, wish);
  }

  selects(entry: Selected): boolean {
    const { includesAll, isExcluded } = this;
    if (includesAll && !isExcluded) return true;
    const names = namesOf(entry);
    const isWanted = includesAll || names.filter((parts) => this.meets(parts, entry)).length > 0;
    return isWanted && !(isExcluded && names.some((parts) => isExcluded(parts, entry.type === 'folder')));
  }

  /** Whether an item of `include` is the entry's very name. */
  names(entry: Named): boolean {
    return namesOf(entry).some((parts) => this.exact.has(parts.join('/')));
  }

  /** Once all entries have been seen: whether `include` names only files that are there, so that no other entry matters. */
  get namesOnlyFiles(): boolean {
    return this.wishes.length > 0 && this.wishes.every(({ namesFile }) => namesFile);
  }

  /** Once all entries have been seen: an error for each item of `include` that has not given what it asks for. */
  *errors(): Generator<LzError> {
    for (const { word, hasMetName, hasMetPattern } of this.wishes) {
      if (!hasMetName && !hasMetPattern) yield notFound(word);
      const reason = 'is a name, but has selected earlier entries as a pattern (put \\ before its brackets)';
      if (hasMetName && hasMetPattern) yield new LzError('LZ_UNSUPPORTED', reason, 0, { entry: word });
    }
  }

  private meets(parts: string[], { type }: Selected): boolean {
    const named = this.byName.along(parts);
    for (const wish of named) wish.hasMetName = true;
    const exact = named.length > 0 && this.exact.get(parts.join('/'));
    if (exact && type === 'file') exact.namesFile = true;
    const matched = [...this.byPattern.along(parts, type === 'folder')].filter((wish) => !wish.hasMetName);
    for (const wish of matched) wish.hasMetPattern = true;
    return named.length + matched.length > 0;
  }
}
