/** The dictionaries against Maps. */
import { PhraseIndex, PhraseRecency, PhraseTable } from '@lz/matchfinder';
import { arbitraryData, check, latin1, naiveVictim, split } from '@lz/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';

it('the index finds what was added and not removed, also when its buckets are crowded, and after a reset', () => {
  const index = new PhraseIndex();
  const steps = fc.array(fc.tuple(fc.nat(39), fc.nat(3), fc.constantFrom(0, 1, 2, 255)), {
    maxLength: 300,
    size: 'max',
  });
  check(
    fc.property(steps, fc.constantFrom(1, 40), (list, maxPhrases) => {
      const codes = new Map();
      index.reset(40, maxPhrases);
      for (const [code, prefix, byte] of list) {
        const key = (prefix << 8) | byte;
        expect(index.find(prefix, byte)).toBe(codes.get(key) ?? -1);
        const [heldKey] = [...codes].find(([, held]) => held === code) ?? [];
        if (heldKey !== undefined) {
          expect(index.keyOf(code)).toBe(heldKey);
          index.remove(code);
          codes.delete(heldKey);
        } else if (!codes.has(key)) {
          index.add(code, prefix, byte);
          codes.set(key, code);
        }
      }
    }),
  );
});

it.each(['lzw', 'lz78'])('the table parses as %s does, in any chunks, and stops growing at its limit', (kind) => {
  const table = new PhraseTable();
  const firstCode = kind === 'lzw' ? 256 : 1;
  check(
    fc.property(arbitraryData(500), fc.nat(300), fc.integer({ min: 1, max: 99 }), (data, room, size) => {
      const known = new Map(
        kind === 'lzw' ? Array.from({ length: 256 }, (_, byte) => [latin1([byte]), byte]) : [['', 0]],
      );
      const expected = [];
      let phrase = '';
      for (const letter of latin1(data)) {
        if (known.has(phrase + letter)) {
          phrase += letter;
          continue;
        }
        expected.push((known.get(phrase) << 8) | letter.charCodeAt(0));
        if (known.size <= firstCode + room) known.set(phrase + letter, known.size);
        phrase = kind === 'lzw' ? letter : '';
      }

      const found = [];
      table.start(kind, firstCode + room + 1);
      table.clear(firstCode);
      for (const chunk of split(data, [size])) {
        for (let pos = 0; pos < chunk.length; found.push(...table.found.subarray(0, table.foundCount))) {
          pos = table.scan(chunk, pos, chunk.length, 5);
        }
      }
      expect([found, table.pendingCode]).toEqual([expected, phrase ? known.get(phrase) : -1]);
    }),
  );
});

it('the recency list takes back the code of the least recently used phrase that is no prefix', () => {
  const recency = new PhraseRecency();
  check(
    fc.property(
      fc.array(fc.nat(), { maxLength: 200, size: 'max' }),
      fc.integer({ min: 2, max: 12 }),
      (picks, capacity) => {
        const phrases = [''];
        const lastUse = new Map();
        recency.reset(1, capacity);
        picks.forEach((pick, time) => {
          const prefix = pick % phrases.length;
          const made = phrases[prefix] + String.fromCharCode(time);
          if (prefix > 0) lastUse.set(phrases[prefix], 2 * time);
          const victim = phrases.length === capacity ? naiveVictim(lastUse, phrases[prefix]) : undefined;
          const code = phrases.length < capacity ? phrases.length : phrases.indexOf(victim);
          expect(recency.extend(prefix)).toBe(code);
          if (code < 0) return;
          lastUse.delete(victim);
          lastUse.set((phrases[code] = made), 2 * time + 1);
        });
      },
    ),
  );
});
