/** tar, through both of its readers, and beside GNU tar. */
import { spawnSync } from 'node:child_process';
import { LzError, concatBytes, decodeLatin1, encodeUtf8 } from '@lz/core/internal';
import { readTar, tar, untar, type TarEntry, type TarInput, type UntarOptions } from '@lz/tar';
import { chunksOf, mutate, pick, type Random } from '../mutate.js';
import { attempt, ensure, ensureAlike, refusal } from '../outcome.js';
import { SEED_COUNT, someData } from '../seeds.js';
import { LIMIT, type Target } from '../target.js';

const BLOCK_LENGTH = 512;
const [SIZE_AT, SUM_AT, SUM_LENGTH, FLAG_AT, MAGIC_AT] = [124, 148, 8, 156, 257];

const octal = (value: number): string => `${value.toString(8).padStart(11, '0')}\0`;

/** An entry with no end mark. Its data, if text, is ASCII. */
function blocksOf(entry: TarInput & { data: string | Uint8Array }): Uint8Array {
  const archive = tar([entry]);
  const hasRecords = archive[FLAG_AT] === 'x'.charCodeAt(0);
  const dataLength = entry.type === 'link' ? 0 : entry.data.length;
  const recordsLength = hasRecords ? parseInt(decodeLatin1(archive.subarray(SIZE_AT, SIZE_AT + 11)), 8) : 0;
  const count = (hasRecords ? 2 : 1) + Math.ceil(recordsLength / BLOCK_LENGTH) + Math.ceil(dataLength / BLOCK_LENGTH);
  return archive.slice(0, count * BLOCK_LENGTH);
}

/** A file, with other bytes at some places of its header. */
function patched(data: string, patches: Record<number, string>): Uint8Array {
  const bytes = blocksOf({ name: 's', data });
  for (const [at, text] of Object.entries(patches)) bytes.set(encodeUtf8(text), Number(at));
  return bytes;
}

/** Each record's length has two digits. */
const records = (flag: string, ...lines: string[]): Uint8Array =>
  patched(lines.map((line) => `${line.length + 4} ${line}\n`).join(''), { [FLAG_AT]: flag });

/** What our writer does not make. */
function oddEntries(): Uint8Array[] {
  const gnu = { [MAGIC_AT]: 'ustar  \0' };
  const data = 'x'.repeat(BLOCK_LENGTH + 3);
  const file = patched(data, {});
  const map = [0, 512, 2048, 3];
  return [
    [patched('long/'.repeat(30) + 'name', { ...gnu, [FLAG_AT]: 'L' }), file],
    [patched(data, { ...gnu, [FLAG_AT]: 'S', 386: map.map(octal).join(''), 483: octal(2051) })],
    [records('g', 'uname=all', 'mtime=-1.5'), file],
    [records('x', 'GNU.sparse.size=2051', 'GNU.sparse.numblocks=2', `GNU.sparse.map=${map.join()}`), file],
    [
      records('x', 'GNU.sparse.major=1', 'GNU.sparse.minor=0', 'GNU.sparse.realsize=2051'),
      patched(`2\n${map.join('\n')}\n`.padEnd(BLOCK_LENGTH, '\0') + data, {}),
    ],
  ].map(concatBytes);
}

/** Gives every block that has the magic its right sum, so that damage reaches the code behind that check. */
function repair(archive: Uint8Array): Uint8Array {
  for (let at = 0; at + BLOCK_LENGTH <= archive.length; at += BLOCK_LENGTH) {
    const block = archive.subarray(at, at + BLOCK_LENGTH);
    if (String.fromCharCode(...block.subarray(MAGIC_AT, MAGIC_AT + 4)) !== 'usta') continue;
    const sum = block.fill(0x20, SUM_AT, SUM_AT + SUM_LENGTH).reduce((total, byte) => total + byte);
    block.set(encodeUtf8(octal(sum).slice(-7)), SUM_AT);
  }
  return archive;
}

/** Most changes that shift bytes only end the archive, so this overwrites a few, with what numbers are made of. */
function scribble(archive: Uint8Array, random: Random): Uint8Array {
  const copy = archive.slice();
  const used = [...copy.keys()].filter((at) => copy[at] !== 0 && at % BLOCK_LENGTH < 500);
  for (let count = 1 + random(3); count > 0; count--)
    copy[pick(random, used)] = pick(random, [0, 0x0a, 0x20, 0x2c, 0x80, 0xff, 0x30 + random(10), random(256)]);
  return copy;
}

type Whole = TarEntry & { data: Uint8Array };

async function inChunks(input: Uint8Array, length: number, options: UntarOptions): Promise<Whole[]> {
  const entries = [];
  for await (const entry of readTar(chunksOf(input, length), options))
    entries.push({ ...entry, data: await entry.read() });
  return entries;
}

const summaryOf = (entries: Whole[]): Uint8Array =>
  concatBytes(entries.flatMap(({ name, type, size, data }) => [encodeUtf8(`${name} ${type} ${size}\n`), data]));

export function tarTarget(seedRandom: Random): Target {
  const odd = oddEntries();
  const someEntry = (): Uint8Array => {
    if (seedRandom(2)) return pick(seedRandom, odd);
    const name = pick(seedRandom, ['a', 'žluť', `${'d'.repeat(120)}/f`, 'n'.repeat(120)]);
    const type = pick(seedRandom, ['file', 'file', 'link', 'hardlink'] as const);
    const data = type === 'file' ? someData(seedRandom).subarray(0, 700) : name;
    const blocks = blocksOf({ name, type: type === 'file' ? type : 'link', data });
    // The writer refuses a hard link that comes without its target.
    if (type === 'hardlink') blocks[blocks.length - BLOCK_LENGTH + FLAG_AT] = '1'.charCodeAt(0);
    return blocks;
  };
  const seeds = Array.from({ length: SEED_COUNT }, () =>
    repair(concatBytes([...Array.from({ length: 1 + seedRandom(3) }, someEntry), new Uint8Array(2 * BLOCK_LENGTH)])),
  );
  return (random) => {
    const damaged = (random(3) ? scribble : mutate)(pick(random, seeds), random);
    const input = random(8) ? repair(damaged) : damaged;
    const options = { maxOutputLength: LIMIT, onDamage: random(3) ? undefined : (): void => {} };
    const [chunkLength, asksProgram] = [1 + random(1500), random(10) === 0];
    return {
      input,
      async run(): Promise<boolean> {
        const all = attempt(() => untar(input, options));
        const streamed = await inChunks(input, chunkLength, options).catch(refusal);
        ensure(all instanceof LzError === streamed instanceof LzError, 'only one of the readers refused');
        if (all instanceof LzError || streamed instanceof LzError) return false;
        ensureAlike(summaryOf(all), summaryOf(streamed), 'the two readers');
        // With -O, GNU tar leaves out the holes at a file's end.
        if (!asksProgram || options.onDamage || all.some(({ regions }) => regions)) return true;
        const theirs = spawnSync('tar', ['-xO'], { input, maxBuffer: Infinity });
        const files = all.filter(({ type }) => type === 'file').map(({ data }) => data);
        if (theirs.status === 0 && theirs.stderr.length === 0)
          ensureAlike(concatBytes(files), theirs.stdout, 'our files and those of GNU tar');
        return true;
      },
    };
  };
}
