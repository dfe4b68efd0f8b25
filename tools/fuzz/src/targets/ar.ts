/** ar, through both of its readers. */
import { readAr, unar, type ArEntry } from '@lz/ar';
import { LzError, concatBytes, encodeUtf8 } from '@lz/core/internal';
import { chunksOf, mutate, pick, type Random } from '../mutate.js';
import { attempt, ensure, ensureAlike, refusal } from '../outcome.js';
import { SEED_COUNT } from '../seeds.js';
import { LIMIT, type Target } from '../target.js';

const OPTIONS = { maxOutputLength: LIMIT };

function member(name: string, data: string): string {
  const header = `${name.padEnd(16)}1000000000  0     0     100644  ${String(data.length).padEnd(10)}\`\n`;
  return header + data + '\n'.repeat(data.length % 2);
}

/** Of ASCII names and data. Each name takes one of the three forms. */
export function handMadeAr(files: { name: string; data: string }[], random: Random): Uint8Array {
  let table = '';
  const members = files.map(({ name, data }) => {
    if (name.length < 16 && !name.includes('/') && random(2)) return member(`${name}/`, data);
    if (random(2)) return member(`#1/${name.length}`, name + data);
    const offset = table.length;
    table += `${name}/\n`;
    return member(`/${offset}`, data);
  });
  return encodeUtf8(
    `!<arch>\n${random(2) ? member('/', '\0\0\0\0') : ''}${table && member('//', table)}${members.join('')}`,
  );
}

type Whole = ArEntry & { data: Uint8Array };

async function inChunks(input: Uint8Array, length: number): Promise<Whole[]> {
  const entries = [];
  for await (const entry of readAr(chunksOf(input, length), OPTIONS))
    entries.push({ ...entry, data: await entry.read() });
  return entries;
}

const summaryOf = (entries: Whole[]): Uint8Array =>
  concatBytes(entries.flatMap(({ name, size, data }) => [encodeUtf8(`${name} ${size}\n`), data]));

export function arTarget(seedRandom: Random): Target {
  const someFile = (): { name: string; data: string } => ({
    name: pick(seedRandom, ['a.o', 'debian-binary', 'control.tar', 'a long name with spaces.o', '../a']),
    data: 'x'.repeat(seedRandom(40)),
  });
  const seeds = Array.from({ length: SEED_COUNT }, () =>
    handMadeAr(Array.from({ length: 1 + seedRandom(4) }, someFile), seedRandom),
  );
  return (random) => {
    const [input, chunkLength] = [mutate(pick(random, seeds), random), 1 + random(200)];
    return {
      input,
      async run(): Promise<boolean> {
        const all = attempt(() => unar(input, OPTIONS));
        const streamed = await inChunks(input, chunkLength).catch(refusal);
        ensure(all instanceof LzError === streamed instanceof LzError, 'only one of the readers refused');
        if (all instanceof LzError || streamed instanceof LzError) return false;
        ensure(
          all.every(({ size, data }) => size === data.length),
          'an entry is not of its declared size',
        );
        ensureAlike(summaryOf(all), summaryOf(streamed), 'the two readers');
        return true;
      },
    };
  };
}
