/**
 * What LZMW and LZAP share. After each phrase but the first, the one before it is joined with it (LZMW), or with each of
 * its prefixes (LZAP). Every such entry takes a code, even if an earlier one has the same bytes. With `'reset'`, a phrase
 * that finds the dictionary full empties it, and the next phrase is a first again.
 */
import type { Settings } from '@lz/core/internal';
import type { Block } from '@lz/frame/internal';
import { BITS, FIRST_CODE, WHEN_FULL, copyPhrases } from './common.js';

export const OPTIONS = { bits: BITS, whenFull: WHEN_FULL } as const;

export type JoiningSettings = Settings<typeof OPTIONS>;

export function decodeJoining(source: Block, target: Block, settings: JoiningSettings, allPrefixes: boolean): number {
  const { bits, whenFull } = settings;
  const capacity = 1 << bits;
  return copyPhrases(source, target, settings, (copier) => {
    for (let entries = FIRST_CODE, previous = -1; !copier.done;) {
      copier.next(bits, entries);
      const { start, end } = copier;
      if (entries === capacity && whenFull === 'reset') {
        entries = FIRST_CODE;
        previous = -1;
        continue;
      }
      for (let stop = allPrefixes ? start + 1 : end; previous >= 0 && stop <= end && entries < capacity; stop++) {
        copier.define(entries++, previous, stop);
      }
      previous = start;
    }
  });
}
