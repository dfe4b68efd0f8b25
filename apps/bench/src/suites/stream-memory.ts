/** What a stream takes on one thread. A long input must need no more than a short one. */
import { sampleOf } from '../corpus.js';
import { LZ, isInstalled, run } from '../programs.js';
import { measureMemory, programMemory } from '../memory.js';
import { atMost, type Suite, type Target } from '../results.js';

/** A whole program that pipes its input through one of an entry's coders; or with no name, only reads it. */
const PIPE_THROUGH = `
  import { pipeline } from 'node:stream/promises';
  const [core, entry, name, options] = process.argv.slice(1);
  const [{ toTransform }, codec] = [await import(core), await import(entry)];
  if (name) await pipeline(process.stdin, toTransform(codec[name](JSON.parse(options))), process.stdout);`;

type Verb = 'compress' | 'decompress';

interface Subject {
  /** Also the name of its program. */
  method: string;
  specifier: string;
  levels: number[];
  /** Of the short input, which is longer than the window or block. */
  length: number;
  /** The long input is the short one so many times over. */
  times: number;
  /** Above the idle process. */
  limitMB(flag: string, input: Uint8Array): number;
}

/** Of `lz`, which calls the collector itself, and of a plain Node pipeline, which cannot. */
async function peaksOf(subject: Subject, level: number, verb: Verb, input: Uint8Array): Promise<Target[]> {
  const { specifier, method, times } = subject;
  const limitMB = subject.limitMB(verb === 'compress' ? `-${level}` : '-d', input);
  const script = [
    '--input-type=module',
    '-e',
    PIPE_THROUGH,
    import.meta.resolve('@lz/core/node'),
    import.meta.resolve(specifier),
  ];
  const ways = {
    lz: { idle: [LZ[1], 'compress'], args: [LZ[1], verb, '-T1', '-m', method, '--set', `level=${level}`] },
    pipeline: {
      idle: script,
      args: [...script, verb === 'compress' ? 'createCompressor' : 'createDecompressor', JSON.stringify({ level })],
    },
  };
  const targets = [];
  for (const [way, { idle, args }] of Object.entries(ways)) {
    const idleMB = (await measureMemory(idle, [])).peakMB;
    for (const count of [1, times]) {
      const { peakMB } = await measureMemory(args, Array<Uint8Array>(count).fill(input));
      targets.push(atMost(`${way}, ${verb}, level ${level}, ${count}×`, peakMB - idleMB, limitMB));
    }
  }
  return targets;
}

const suiteFor = (subject: Subject): Suite =>
  async function* ({ inputs }) {
    const { method, length, times } = subject;
    const sample = sampleOf(inputs, length);
    const packer = isInstalled(method) ? [method] : [...LZ, 'compress', '-m', method];
    const targets = [];
    for (const level of subject.levels) {
      targets.push(...(await peaksOf(subject, level, 'compress', sample)));
      targets.push(...(await peaksOf(subject, level, 'decompress', run([...packer, `-${level}`], sample))));
    }
    const title = `${method}: peak resident MB above the idle process, for ${length / 1e6} MB of data and ${times} times that`;
    yield { title, rows: [], targets };
  };

const QUICK = { length: 40e6, times: 10 };
const SLOW = { length: 20e6, times: 4 };
const LIMIT_MB = 40;
/** What used chunks may add while they wait for the collector, in a codec that is not `lean`. */
const WAITING_MB = 32;

const SUBJECTS: Subject[] = [
  { method: 'gzip', specifier: '@lz/deflate/gzip', levels: [6], ...QUICK, limitMB: () => LIMIT_MB + WAITING_MB },
  { method: 'bzip2', specifier: '@lz/bzip2', levels: [9], ...SLOW, limitMB: () => LIMIT_MB + WAITING_MB },
  { method: 'zstd', specifier: '@lz/zstd', levels: [3], ...QUICK, limitMB: () => LIMIT_MB },
  { method: 'lz4', specifier: '@lz/lz4', levels: [1], ...QUICK, limitMB: () => LIMIT_MB },
  {
    method: 'xz',
    specifier: '@lz/lzma/xz',
    levels: [1, 6],
    ...SLOW,
    limitMB: (flag, input) => Math.round(1.3 * programMemory(['xz', '-T1', flag], input) + 30),
  },
];

export const STREAM_MEMORY_SUITES: Record<string, Suite> = Object.fromEntries(
  SUBJECTS.map((subject) => [`${subject.method}-memory`, suiteFor(subject)]),
);
