import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readCorpus, totalLength } from './corpus.js';
import { describeMachine, formatSection } from './print.js';
import { run } from './programs.js';
import type { Context, Section, Suite } from './results.js';
import { againstBaseline } from './suites/baseline.js';
import { flushes } from './suites/flushes.js';
import { allocation, importTime } from './suites/footprint.js';
import { streamsInTurns } from './suites/turns.js';
import { bundleSizes } from './suites/bundle.js';
import { bundledSpeed } from './suites/bundled.js';
import { gzipMessages, gzipRedundant, gzipSpeed, gzipStreaming, gunzipSpeed, slowReader } from './suites/gzip.js';
import { bunzip2Speed, bzip2Speed, bzip2WorstCases } from './suites/bzip2.js';
import { unxzSpeed, xzSpeed, xzThreads } from './suites/xz.js';
import { bestZstd, plainZstd, unzstdSpeed, zstdMessages, zstdSpeed, zstdThreads } from './suites/zstd.js';
import { lz4Blocks, lz4Speed, unlz4Speed } from './suites/lz4.js';
import { STREAM_MEMORY_SUITES } from './suites/stream-memory.js';
import { commandSpeed, firstThreadCalls, threadMemory, threadSpeed } from './suites/threads.js';
import { classicSpeed, familySpeed, lzjbSpeed, otherMethods } from './suites/classic.js';
import { scaling, worstCases } from './suites/worst.js';
import { imageSpeed, unixSpeed } from './suites/lzw.js';
import { entropyFigures, variantFigures } from './suites/variants.js';
import { bestGzip, lzxFigures, optimalMemory } from './suites/optimal.js';
import { zipScale, zipSpeed } from './suites/zip.js';
import { aesSpeed } from './suites/zip-aes.js';
import { editSpeed, forwardSpeed } from './suites/zip-streams.js';
import { tarMemory, tarSpeed } from './suites/tar.js';
import { archiveSpeed } from './suites/archive.js';
import { archiveGrowth, archiveMemory } from './suites/archive-scale.js';
import { gzipInBrowsers, zstdAndLz4InBrowsers } from './suites/browsers.js';
import { coldStarts, zstdColdStarts } from './suites/cold.js';
import { peerVersions } from './peers.js';

export const SUITES: Record<string, Suite> = {
  gzip: gzipSpeed,
  gunzip: gunzipSpeed,
  redundant: gzipRedundant,
  messages: gzipMessages,
  cold: coldStarts,
  browsers: gzipInBrowsers,
  streaming: gzipStreaming,
  'slow-reader': slowReader,
  bzip2: bzip2Speed,
  bunzip2: bunzip2Speed,
  'bzip2-worst': bzip2WorstCases,
  xz: xzSpeed,
  unxz: unxzSpeed,
  'xz-threads': xzThreads,
  zstd: zstdSpeed,
  'zstd-19': bestZstd,
  'zstd-plain': plainZstd,
  unzstd: unzstdSpeed,
  'zstd-messages': zstdMessages,
  'zstd-cold': zstdColdStarts,
  'zstd-threads': zstdThreads,
  lz4: lz4Speed,
  unlz4: unlz4Speed,
  'lz4-blocks': lz4Blocks,
  'zstd-lz4-browsers': zstdAndLz4InBrowsers,
  ...STREAM_MEMORY_SUITES,
  threads: threadSpeed,
  'first-threads': firstThreadCalls,
  command: commandSpeed,
  'thread-memory': threadMemory,
  compress: unixSpeed,
  images: imageSpeed,
  methods: otherMethods,
  classic: classicSpeed,
  family: familySpeed,
  lzjb: lzjbSpeed,
  variants: variantFigures,
  entropy: entropyFigures,
  lzx: lzxFigures,
  'gzip-12': bestGzip,
  'optimal-memory': optimalMemory,
  zip: zipSpeed,
  'zip-scale': zipScale,
  'zip-aes': aesSpeed,
  'zip-edit': editSpeed,
  'zip-forward': forwardSpeed,
  tar: tarSpeed,
  'tar-memory': tarMemory,
  archive: archiveSpeed,
  'archive-growth': archiveGrowth,
  'archive-memory': archiveMemory,
  worst: worstCases,
  scaling,
  turns: streamsInTurns,
  flushes,
  allocation,
  'import-time': importTime,
  bundle: bundleSizes,
  bundled: bundledSpeed,
  baseline: againstBaseline,
};

interface SpeedFlags extends Pick<Context, 'rounds' | 'baseline' | 'match'> {
  only?: string[];
  json?: boolean;
}

async function* runHere(name: string, setting: Omit<Context, 'scratch'>): AsyncGenerator<Section> {
  const scratch = mkdtempSync(join(tmpdir(), 'lz-bench-'));
  try {
    yield* SUITES[name]({ ...setting, scratch });
  } finally {
    // A browser's helpers may still be writing to its profile.
    rmSync(scratch, { recursive: true, force: true, maxRetries: 10 });
  }
}

/** In a new process, since a suite leaves its mark on the engine: a peer that grows WebAssembly memory slows every array. */
export function runApart(
  folder: string,
  name: string,
  { rounds, baseline, match }: SpeedFlags,
  runtime = process.execPath,
): Section[] {
  const flags = Object.entries({ only: name, rounds, baseline, match: match?.source })
    .filter(([, value]) => value !== undefined)
    .map(([flag, value]) => `--${flag}=${value}`);
  const output = run([runtime, process.argv[1], 'speed', '--json', ...flags, '--', folder]);
  return (JSON.parse(Buffer.from(output).toString()) as { sections: Section[] }).sections;
}

export async function speed(folder: string, flags: SpeedFlags): Promise<void> {
  const { rounds, json, baseline, match } = flags;
  const only = flags.only ?? Object.keys(SUITES).filter((name) => name !== 'baseline' || baseline !== undefined);
  const unknown = only.find((name) => !Object.hasOwn(SUITES, name));
  if (unknown !== undefined) throw new Error(`no suite '${unknown}'; there are ${Object.keys(SUITES).join(', ')}`);
  if (!(rounds >= 1)) throw new Error('--rounds must be at least 1');

  const files = readCorpus(folder);
  const inputs = files.map((file) => file.data);
  const machine = describeMachine();
  const peers = peerVersions();
  if (!json) {
    console.log(
      `${files.length} files, ${totalLength(inputs)} bytes, ${rounds} rounds; ${Object.values(machine).join(', ')}`,
    );
    console.log(
      Object.entries(peers)
        .map((peer) => peer.join(' '))
        .join(', '),
    );
  }

  const sections: Section[] = [];
  for (const name of only) {
    const found =
      only.length > 1 ? runApart(folder, name, flags) : runHere(name, { files, inputs, rounds, baseline, match });
    for await (const section of found) {
      sections.push(section);
      if (!json) console.log(formatSection(section));
    }
  }
  const sizes = files.map(({ name, data }) => ({ name, bytes: data.length }));
  if (json) console.log(JSON.stringify({ machine, peers, rounds, files: sizes, sections }, null, 2));
}
