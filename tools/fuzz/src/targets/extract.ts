/** The extractor, on archives of every format whose names and links try to leave the folder. */
import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  readdirSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { extract, type ExtractOptions } from '@lz/archive/node';
// By path, so that it is built in: the test kit has no built files.
import { handMadeCab, handMadeTar, handMadeZip } from '../../../testkit/src/hand-made.js';
import { chunksOf, mutate, pick, type Random } from '../mutate.js';
import { ensure, refusal } from '../outcome.js';
import { LIMIT, type Target } from '../target.js';
import { handMadeAr } from './ar.js';

/** `side` and `secret` are beside the folder. `mine` and `away` are in it already, and `away` is a link to `side`. */
const PARTS = ['a', 'a', 'b', 'b', 'A', '..', '..', '.', '', 'side', 'secret', 'out', 'mine', 'away', 'C:', '..\\'];

/** The folder is this deep in the scratch folder, so that a name which did climb would stay in the latter. */
const DEPTH = 4;

const somePath = (random: Random): string =>
  Array.from({ length: 1 + random(DEPTH - 1) }, () => pick(random, PARTS)).join('/');

function someArchive(random: Random): Uint8Array {
  const entries = Array.from({ length: 1 + random(7) }, () => ({
    name: somePath(random),
    type: pick(random, ['file', 'file', 'link', 'link', 'hardlink'] as const),
    data: somePath(random),
    host: pick(random, [0, 3, 3]),
  }));
  const write = pick(random, [handMadeTar, handMadeTar, handMadeZip, handMadeZip, handMadeCab, undefined]);
  let archive = write?.(entries) ?? handMadeAr(entries, random);
  if (random(4) === 0) archive = mutate(archive, random);
  if (random(4) === 0) archive = random(3) ? gzipSync(archive) : mutate(gzipSync(archive), random);
  return archive;
}

/** All that is under a folder, but for `skipped`. Names are bytes. Links are not followed. */
function listing(folder: string, skipped?: string): [path: Buffer, state: string][] {
  const bytesOf = (path: string): Buffer => Buffer.from(path, 'latin1');
  return readdirSync(bytesOf(folder), 'latin1').flatMap((name) => {
    const path = `${folder}/${name}`;
    if (path === skipped) return [];
    const stats = lstatSync(bytesOf(path));
    const own = `${path} ${stats.mode}`;
    if (stats.isDirectory()) return [[bytesOf(path), own], ...listing(path, skipped)];
    const data = stats.isFile() && stats.size < 100 && stats.mode & 0o400 ? readFileSync(bytesOf(path), 'latin1') : '';
    return [[bytesOf(path), `${own} ${stats.nlink} ${stats.mtimeMs} ${data}`]];
  });
}

const stateOf = (folder: string, skipped?: string): string =>
  listing(folder, skipped)
    .map(([, state]) => state)
    .join('\n');

/** Undefined for a link that leads to nothing. */
function realPathOf(path: Buffer): string | undefined {
  try {
    return realpathSync.native(path, 'latin1');
  } catch {
    return undefined;
  }
}

async function extractIn(
  scratch: string,
  source: Uint8Array | Uint8Array[],
  options: ExtractOptions,
): Promise<boolean> {
  const parent = join(scratch, 'up/'.repeat(DEPTH));
  const [out, side] = ['out', 'side'].map((name) => join(parent, name));
  for (const folder of [out, side]) mkdirSync(folder, { recursive: true });
  for (const path of [join(side, 'secret'), join(parent, 'secret'), join(out, 'mine')]) writeFileSync(path, 'old');
  symlinkSync('../side', join(out, 'away'));
  const [outside, inside] = [stateOf(scratch, out), stateOf(out)];

  const isAccepted = await extract(source, out, options).then(
    () => true,
    // The system may refuse a name too.
    (error: object) => !('syscall' in error || refusal(error)),
  );
  ensure(stateOf(scratch, out) === outside, 'something has changed outside the folder');
  ensure(isAccepted || !!options.onError || stateOf(out) === inside, 'a refused archive has changed the folder');
  ensure(!stateOf(out).includes('/.lz-'), 'a staging folder is left');
  ensure(!!options.overwrite || readFileSync(join(out, 'mine'), 'utf8') === 'old', 'a file has been replaced');
  if (!options.outsideLinks) {
    const made = listing(out).filter(([path]) => path.toString() !== join(out, 'away'));
    ensure(
      made.every(([path]) => `${realPathOf(path) ?? out}/`.startsWith(`${out}/`)),
      'a link leads out of the folder',
    );
  }
  return isAccepted;
}

export const extractTarget: Target = (random) => {
  const input = someArchive(random);
  const [goesOn, chunkLength] = [random(3) > 0, random(3) ? 0 : 1 + random(1000)];
  const options = {
    maxOutputLength: LIMIT,
    strip: random(4) ? 0 : 1,
    overwrite: random(2) === 0,
    outsideLinks: random(3) === 0,
    salvage: goesOn && random(4) === 0,
  };
  return {
    input,
    options: { ...options, goesOn, chunkLength },
    async run(): Promise<boolean> {
      const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'lz-fuzz-')));
      const source = chunkLength ? chunksOf(input, chunkLength) : input;
      try {
        return await extractIn(scratch, source, { ...options, onError: goesOn ? (): void => {} : undefined });
      } finally {
        rmSync(scratch, { recursive: true });
      }
    },
  };
};
