import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { LZ, isInstalled } from './programs.js';
import { atMost, type Target } from './results.js';

/**
 * Loaded into the measured process. `maxRSS` starts from the size of the parent that forked it, so Linux's own
 * high-water mark is preferred.
 */
const REPORT_PEAK = `
  import { existsSync, readFileSync, writeSync } from 'node:fs';
  import { isMainThread } from 'node:worker_threads';
  const status = '/proc/self/status';
  const peak = () => existsSync(status) ? /VmHWM:\\s*(\\d+)/.exec(readFileSync(status))[1] : process.resourceUsage().maxRSS;
  if (isMainThread) process.on('exit', () => writeSync(3, String(peak())));`;

export interface MemoryRun {
  /** Peak resident memory, in millions of bytes. */
  peakMB: number;
  outputBytes: number;
}

/** Runs Node with `args`, feeding it `input`. With `pauseMs`, its reader rests that long after each 4 MiB. */
export async function measureMemory(
  args: string[],
  input: Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  pauseMs = 0,
): Promise<MemoryRun> {
  const preload = `--import=data:text/javascript,${encodeURIComponent(REPORT_PEAK)}`;
  const child = spawn(process.execPath, [preload, ...args], { stdio: ['pipe', 'pipe', 'inherit', 'pipe'] });
  let outputBytes = 0;
  const read = async (): Promise<void> => {
    for await (const chunk of child.stdout as AsyncIterable<Buffer>) {
      if (pauseMs && (outputBytes % 2 ** 22) + chunk.length >= 2 ** 22) await sleep(pauseMs);
      outputBytes += chunk.length;
    }
  };
  const [peak] = await Promise.all([
    text(child.stdio[3] as Readable),
    pipeline(Readable.from(input), child.stdin!),
    read(),
    once(child, 'exit'),
  ]);
  if (child.exitCode !== 0) throw new Error(`node ${args.join(' ')} failed`);
  return { peakMB: (Number(peak) * 1024) / 1e6, outputBytes };
}

/** The pieces over and over, cut at `length` bytes. */
export function* repeated(pieces: readonly Uint8Array[], length: number): Generator<Uint8Array> {
  for (let index = 0; length > 0; index = (index + 1) % pieces.length) {
    yield pieces[index].subarray(0, length);
    length -= pieces[index].length;
  }
}

/** Runs `lz` on the input once and ten times over. Both must stay within `limitMB` above the idle process. */
export async function memoryTargets(
  words: string,
  input: Uint8Array,
  idleMB: number,
  limitMB: number,
): Promise<Target[]> {
  const targets = [];
  for (const times of [1, 10]) {
    const { peakMB } = await measureMemory([LZ[1], ...words.split(' ')], Array<Uint8Array>(times).fill(input));
    targets.push(atMost(`${words}, ${times}×`, peakMB - idleMB, limitMB));
  }
  return targets;
}

/** A program's peak resident MB, by GNU time. NaN if either is not installed. */
export function programMemory(words: string[], input: Uint8Array): number {
  if (!isInstalled('time') || !isInstalled(words[0])) return NaN;
  const { stderr } = spawnSync('time', ['-f', '%M', ...words], { input, stdio: ['pipe', 'ignore', 'pipe'] });
  return (Number(stderr.toString()) * 1024) / 1e6;
}
